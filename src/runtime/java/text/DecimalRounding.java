package java.text;

import java.math.RoundingMode;
import mjc.runtime.DecimalDigits;

/** Rounds as DecimalFormat does: by the exact value of a double, so that 0.15, which is a little less, goes down. */
final class DecimalRounding {
    /** Splits a double into halves whose products are exact. */
    private static final double SPLITTER = (1 << 27) + 1;
    private static final int GREATEST_EXACT_POWER_OF_TEN = 22;

    private DecimalRounding() {}

    /** {@code source} is the double that the digits came from, or NaN if they are exact. */
    static void round(DecimalDigits digits, int kept, RoundingMode mode, boolean isNegative, double source) {
        if (kept >= digits.count()) {
            return;
        }
        if (kept < 0 && !Double.isNaN(source) && mode != RoundingMode.UNNECESSARY) {
            // Java 17 takes a double that is this small for zero, even when it should round up.
            digits.round(kept, false);
            return;
        }
        int againstHalf = digits.digitAt(kept) - '5';
        if (againstHalf == 0) {
            againstHalf = kept + 1 < digits.count() ? 1 : compare(Math.abs(source), digits);
        }
        digits.round(kept, switch (mode) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> !isNegative;
            case FLOOR -> isNegative;
            case HALF_UP -> againstHalf >= 0;
            case HALF_DOWN -> againstHalf > 0;
            case HALF_EVEN -> againstHalf > 0 || againstHalf == 0 && digits.digitAt(kept - 1) % 2 == 1;
            default -> throw new ArithmeticException(
                    "Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
        });
    }

    /** Compares a double with its own digits, by scaling both to whole numbers without losing anything. */
    private static int compare(double value, DecimalDigits digits) {
        int places = digits.count() - digits.point();
        if (Double.isNaN(value) || places <= 0 || places > GREATEST_EXACT_POWER_OF_TEN) {
            return 0;
        }
        long whole = 0;
        for (int index = 0; index < digits.count(); index++) {
            whole = 10 * whole + digits.digitAt(index) - '0';
        }
        double scale = 1;
        for (int place = 0; place < places; place++) {
            scale *= 10;
        }
        double product = value * scale;
        long truncated = (long) product;
        return (int) Math.signum((truncated - whole) + (product - truncated) + productError(value, scale));
    }

    /** What rounding takes away from the product, by Dekker's method. */
    private static double productError(double left, double right) {
        double leftHigh = highHalf(left);
        double rightHigh = highHalf(right);
        double leftLow = left - leftHigh;
        double rightLow = right - rightHigh;
        return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
    }

    private static double highHalf(double value) {
        double spread = value * SPLITTER;
        return spread - (spread - value);
    }
}
