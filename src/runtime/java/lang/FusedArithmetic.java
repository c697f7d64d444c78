package java.lang;

import java.math.BigDecimal;

/** Computes a * b + c exactly, and rounds once. */
final class FusedArithmetic {
    private FusedArithmetic() {}

    static double multiplyAdd(double a, double b, double c) {
        if (Double.isInfinite(c) && Double.isFinite(a) && Double.isFinite(b)) {
            return c;
        }
        BigDecimal exact = exactProductPlus(a, b, c);
        return exact != null ? exact.doubleValue() : a * b + c;
    }

    static float multiplyAdd(float a, float b, float c) {
        BigDecimal exact = exactProductPlus(a, b, c);
        return exact != null ? exact.floatValue() : (float) ((double) a * b + c);
    }

    /** Null where the result is a zero or is not finite, whose sign plain arithmetic gets right. */
    private static BigDecimal exactProductPlus(double a, double b, double c) {
        if (!Double.isFinite(a) || !Double.isFinite(b) || !Double.isFinite(c)) {
            return null;
        }
        BigDecimal exact = new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c));
        return exact.signum() == 0 ? null : exact;
    }
}
