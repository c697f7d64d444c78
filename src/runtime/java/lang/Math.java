package java.lang;

import java.util.Random;
import java.util.function.LongBinaryOperator;
import mjc.runtime.Machine;

/** Elementary functions, rounding, and integer arithmetic that refuses to overflow. */
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;
    public static final double TAU = 2 * PI;

    private static final double RADIANS_PER_DEGREE = PI / 180;
    private static final double DEGREES_PER_RADIAN = 180 / PI;
    private static final int FRACTION_BITS = 52;
    private static final int FLOAT_FRACTION_BITS = 23;

    private static Random generator;

    private Math() {}

    public static double sqrt(double value) {
        return Machine.sqrt(value);
    }

    public static double cbrt(double value) {
        return Machine.cbrt(value);
    }

    public static double sin(double value) {
        return Machine.sin(value);
    }

    public static double cos(double value) {
        return Machine.cos(value);
    }

    public static double tan(double value) {
        return Machine.tan(value);
    }

    public static double asin(double value) {
        return Machine.asin(value);
    }

    public static double acos(double value) {
        return Machine.acos(value);
    }

    public static double atan(double value) {
        return Machine.atan(value);
    }

    public static double sinh(double value) {
        return Machine.sinh(value);
    }

    public static double cosh(double value) {
        return Machine.cosh(value);
    }

    public static double tanh(double value) {
        return Machine.tanh(value);
    }

    public static double exp(double value) {
        return Machine.exp(value);
    }

    public static double expm1(double value) {
        return Machine.expm1(value);
    }

    public static double log(double value) {
        return Machine.log(value);
    }

    public static double log10(double value) {
        return Machine.log10(value);
    }

    public static double log1p(double value) {
        return Machine.log1p(value);
    }

    public static double floor(double value) {
        return Machine.floor(value);
    }

    public static double ceil(double value) {
        return Machine.ceil(value);
    }

    public static double rint(double value) {
        return Machine.rint(value);
    }

    public static double atan2(double y, double x) {
        return Machine.atan2(y, x);
    }

    public static double hypot(double x, double y) {
        return Machine.hypot(x, y);
    }

    public static double pow(double base, double exponent) {
        return Machine.pow(base, exponent);
    }

    public static double IEEEremainder(double dividend, double divisor) {
        return Machine.ieeeRemainder(dividend, divisor);
    }

    public static double fma(double a, double b, double c) {
        return FusedArithmetic.multiplyAdd(a, b, c);
    }

    public static float fma(float a, float b, float c) {
        return FusedArithmetic.multiplyAdd(a, b, c);
    }

    public static double toRadians(double degrees) {
        return degrees * RADIANS_PER_DEGREE;
    }

    public static double toDegrees(double radians) {
        return radians * DEGREES_PER_RADIAN;
    }

    public static double random() {
        if (generator == null) {
            generator = new Random();
        }
        return generator.nextDouble();
    }

    /** Halves go up. Adding a half first would be wrong where that sum is itself rounded. */
    public static long round(double value) {
        double below = Machine.floor(value);
        return (long) (value - below >= 0.5 ? below + 1 : below);
    }

    public static int round(float value) {
        return (int) Machine.floor(value + 0.5);
    }

    public static int abs(int value) {
        return value < 0 ? -value : value;
    }

    public static int max(int left, int right) {
        return left > right ? left : right;
    }

    public static int min(int left, int right) {
        return left < right ? left : right;
    }

    public static int floorDiv(int dividend, int divisor) {
        int quotient = dividend / divisor;
        return (dividend < 0) != (divisor < 0) && dividend % divisor != 0 ? quotient - 1 : quotient;
    }

    public static int floorMod(int dividend, int divisor) {
        int remainder = dividend % divisor;
        return remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
    }

    public static int addExact(int left, int right) {
        int sum = left + right;
        refuseOverflow((sum < left) != (right < 0), "integer");
        return sum;
    }

    public static int subtractExact(int left, int right) {
        int difference = left - right;
        refuseOverflow((difference > left) != (right < 0), "integer");
        return difference;
    }

    public static int multiplyExact(int left, int right) {
        int product = left * right;
        refuseOverflow(left == -1 ? right == Integer.MIN_VALUE : left != 0 && product / left != right, "integer");
        return product;
    }

    public static int incrementExact(int value) {
        return addExact(value, 1);
    }

    public static int decrementExact(int value) {
        return subtractExact(value, 1);
    }

    public static int negateExact(int value) {
        return subtractExact(0, value);
    }

    public static int absExact(int value) {
        if (value == Integer.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
        }
        return abs(value);
    }

    public static long abs(long value) {
        return value < 0 ? -value : value;
    }

    public static long max(long left, long right) {
        return left > right ? left : right;
    }

    public static long min(long left, long right) {
        return left < right ? left : right;
    }

    public static long floorDiv(long dividend, long divisor) {
        long quotient = dividend / divisor;
        return (dividend < 0) != (divisor < 0) && dividend % divisor != 0 ? quotient - 1 : quotient;
    }

    public static long floorMod(long dividend, long divisor) {
        long remainder = dividend % divisor;
        return remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
    }

    public static long addExact(long left, long right) {
        long sum = left + right;
        refuseOverflow((sum < left) != (right < 0), "long");
        return sum;
    }

    public static long subtractExact(long left, long right) {
        long difference = left - right;
        refuseOverflow((difference > left) != (right < 0), "long");
        return difference;
    }

    public static long multiplyExact(long left, long right) {
        long product = left * right;
        refuseOverflow(left == -1 ? right == Long.MIN_VALUE : left != 0 && product / left != right, "long");
        return product;
    }

    public static long incrementExact(long value) {
        return addExact(value, 1);
    }

    public static long decrementExact(long value) {
        return subtractExact(value, 1);
    }

    public static long negateExact(long value) {
        return subtractExact(0, value);
    }

    public static long absExact(long value) {
        if (value == Long.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
        }
        return abs(value);
    }

    public static long floorDiv(long dividend, int divisor) {
        return floorDiv(dividend, (long) divisor);
    }

    public static int floorMod(long dividend, int divisor) {
        return (int) floorMod(dividend, (long) divisor);
    }

    public static long multiplyExact(long left, int right) {
        return multiplyExact(left, (long) right);
    }

    public static long multiplyFull(int left, int right) {
        return (long) left * right;
    }

    public static long multiplyHigh(long left, long right) {
        long leftLow = left & 0xFFFFFFFFL;
        long rightLow = right & 0xFFFFFFFFL;
        long firstCross = (left >> 32) * rightLow + (leftLow * rightLow >>> 32);
        long secondCross = (right >> 32) * leftLow + (firstCross & 0xFFFFFFFFL);
        return (left >> 32) * (right >> 32) + (firstCross >> 32) + (secondCross >> 32);
    }

    public static int toIntExact(long value) {
        refuseOverflow(value != (int) value, "integer");
        return (int) value;
    }

    public static int ceilDiv(int dividend, int divisor) {
        return floorDiv(dividend, divisor) + (dividend % divisor == 0 ? 0 : 1);
    }

    public static int ceilMod(int dividend, int divisor) {
        return dividend - ceilDiv(dividend, divisor) * divisor;
    }

    public static int divideExact(int dividend, int divisor) {
        return divisor == -1 ? negateExact(dividend) : dividend / divisor;
    }

    public static int floorDivExact(int dividend, int divisor) {
        return divisor == -1 ? negateExact(dividend) : floorDiv(dividend, divisor);
    }

    public static int ceilDivExact(int dividend, int divisor) {
        return divisor == -1 ? negateExact(dividend) : ceilDiv(dividend, divisor);
    }

    public static int unsignedMultiplyExact(int left, int right) {
        int product = left * right;
        refuseOverflow(left != 0 && Integer.divideUnsigned(product, left) != right, "unsigned integer");
        return product;
    }

    public static int powExact(int base, int exponent) {
        return (int) power(base, exponent, (left, right) -> multiplyExact((int) left, (int) right));
    }

    public static int unsignedPowExact(int base, int exponent) {
        return (int) power(base, exponent, (left, right) -> unsignedMultiplyExact((int) left, (int) right));
    }

    public static long ceilDiv(long dividend, long divisor) {
        return floorDiv(dividend, divisor) + (dividend % divisor == 0 ? 0 : 1);
    }

    public static long ceilMod(long dividend, long divisor) {
        return dividend - ceilDiv(dividend, divisor) * divisor;
    }

    public static long divideExact(long dividend, long divisor) {
        return divisor == -1 ? negateExact(dividend) : dividend / divisor;
    }

    public static long floorDivExact(long dividend, long divisor) {
        return divisor == -1 ? negateExact(dividend) : floorDiv(dividend, divisor);
    }

    public static long ceilDivExact(long dividend, long divisor) {
        return divisor == -1 ? negateExact(dividend) : ceilDiv(dividend, divisor);
    }

    public static long unsignedMultiplyExact(long left, long right) {
        long product = left * right;
        refuseOverflow(left != 0 && Long.divideUnsigned(product, left) != right, "unsigned long");
        return product;
    }

    public static long powExact(long base, int exponent) {
        return power(base, exponent, Math::multiplyExact);
    }

    public static long unsignedPowExact(long base, int exponent) {
        return power(base, exponent, Math::unsignedMultiplyExact);
    }

    public static long ceilDiv(long dividend, int divisor) {
        return ceilDiv(dividend, (long) divisor);
    }

    public static int ceilMod(long dividend, int divisor) {
        return (int) ceilMod(dividend, (long) divisor);
    }

    public static long unsignedMultiplyExact(long left, int right) {
        return unsignedMultiplyExact(left, Integer.toUnsignedLong(right));
    }

    public static long unsignedMultiplyHigh(long left, long right) {
        return multiplyHigh(left, right) + (left < 0 ? right : 0) + (right < 0 ? left : 0);
    }

    public static int clamp(long value, int least, int greatest) {
        return (int) clamp(value, (long) least, (long) greatest);
    }

    public static long clamp(long value, long least, long greatest) {
        if (least > greatest) {
            throw new IllegalArgumentException(least + " > " + greatest);
        }
        return max(least, min(value, greatest));
    }

    public static double clamp(double value, double least, double greatest) {
        refuseNaN(least, greatest);
        if (Double.compare(least, greatest) > 0) {
            throw new IllegalArgumentException(least + " > " + greatest);
        }
        return max(least, min(value, greatest));
    }

    public static float clamp(float value, float least, float greatest) {
        refuseNaN(least, greatest);
        if (Float.compare(least, greatest) > 0) {
            throw new IllegalArgumentException(least + " > " + greatest);
        }
        return max(least, min(value, greatest));
    }

    private static void refuseNaN(double least, double greatest) {
        if (least != least || greatest != greatest) {
            throw new IllegalArgumentException((least != least ? "min" : "max") + " is NaN");
        }
    }

    private static long power(long base, int exponent, LongBinaryOperator multiply) {
        if (exponent < 0) {
            throw new ArithmeticException("negative exponent");
        }
        long result = 1;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = multiply.applyAsLong(multiply.applyAsLong(result, result), (exponent & bit) != 0 ? base : 1);
        }
        return result;
    }

    private static void refuseOverflow(boolean overflows, String type) {
        if (overflows) {
            throw new ArithmeticException(type + " overflow");
        }
    }

    public static double abs(double value) {
        return value <= 0 ? 0 - value : value;
    }

    public static double max(double left, double right) {
        if (left == 0 && right == 0) {
            return left + right;
        }
        return left > right || left != left ? left : right;
    }

    public static double min(double left, double right) {
        if (left == 0 && right == 0) {
            return -(-left - right);
        }
        return left < right || left != left ? left : right;
    }

    public static double signum(double value) {
        return value > 0 ? 1 : value < 0 ? -1 : value;
    }

    public static double copySign(double magnitude, double sign) {
        return Machine.doubleToBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static int getExponent(double value) {
        return ((int) (Machine.doubleToBits(value) >> FRACTION_BITS) & 0x7FF) - Double.MAX_EXPONENT;
    }

    public static double ulp(double value) {
        if (!Double.isFinite(value)) {
            return abs(value);
        }
        return scalb(1.0, max(getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS);
    }

    public static double nextUp(double value) {
        if (value == 0) {
            return Double.MIN_VALUE;
        }
        int step = value > 0 ? 1 : -1;
        return value <= Double.MAX_VALUE ? Machine.bitsToDouble(Machine.doubleToBits(value) + step) : value;
    }

    public static double nextDown(double value) {
        return -nextUp(-value);
    }

    public static double nextAfter(double start, double direction) {
        if (start == direction) {
            return direction;
        }
        return start < direction ? nextUp(start) : start > direction ? nextDown(start) : Double.NaN;
    }

    public static float abs(float value) {
        return value <= 0 ? 0 - value : value;
    }

    public static float max(float left, float right) {
        if (left == 0 && right == 0) {
            return left + right;
        }
        return left > right || left != left ? left : right;
    }

    public static float min(float left, float right) {
        if (left == 0 && right == 0) {
            return -(-left - right);
        }
        return left < right || left != left ? left : right;
    }

    public static float signum(float value) {
        return value > 0 ? 1 : value < 0 ? -1 : value;
    }

    public static float copySign(float magnitude, float sign) {
        return Machine.floatToBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static int getExponent(float value) {
        return ((Machine.floatToBits(value) >> FLOAT_FRACTION_BITS) & 0xFF) - Float.MAX_EXPONENT;
    }

    public static float ulp(float value) {
        if (!Float.isFinite(value)) {
            return abs(value);
        }
        return scalb(1.0f, max(getExponent(value), Float.MIN_EXPONENT) - FLOAT_FRACTION_BITS);
    }

    public static float nextUp(float value) {
        if (value == 0) {
            return Float.MIN_VALUE;
        }
        int step = value > 0 ? 1 : -1;
        return value <= Float.MAX_VALUE ? Machine.bitsToFloat(Machine.floatToBits(value) + step) : value;
    }

    public static float nextDown(float value) {
        return -nextUp(-value);
    }

    public static float nextAfter(float start, double direction) {
        if (start == direction) {
            return (float) direction;
        }
        return start < direction ? nextUp(start) : start > direction ? nextDown(start) : Float.NaN;
    }

    public static float scalb(float value, int scale) {
        return (float) scalb((double) value, scale);
    }

    /** Scales in steps that are doubles themselves, the smallest first, so that only the last can round. */
    public static double scalb(double value, int scale) {
        final int fullStep = 1000;
        int rest = max(-3 * fullStep, min(scale, 3 * fullStep));
        while (rest != 0) {
            int step = rest % fullStep != 0 ? rest % fullStep : Integer.signum(rest) * fullStep;
            value *= Machine.bitsToDouble((long) (step + Double.MAX_EXPONENT) << FRACTION_BITS);
            rest -= step;
        }
        return value;
    }
}
