package java.lang;

import mjc.runtime.Machine;

/** The functions of Math, with the last bit that Java prescribes. Most of Math's have it already. */
public final class StrictMath {
    public static final double E = Math.E;
    public static final double PI = Math.PI;
    public static final double TAU = Math.TAU;

    private StrictMath() {}

    public static double sqrt(double value) {
        return Math.sqrt(value);
    }

    public static double cbrt(double value) {
        return Math.cbrt(value);
    }

    public static double sin(double value) {
        return Machine.strictSin(value);
    }

    public static double cos(double value) {
        return Machine.strictCos(value);
    }

    public static double tan(double value) {
        return Machine.strictTan(value);
    }

    public static double asin(double value) {
        return Math.asin(value);
    }

    public static double acos(double value) {
        return Math.acos(value);
    }

    public static double atan(double value) {
        return Math.atan(value);
    }

    public static double sinh(double value) {
        return Math.sinh(value);
    }

    public static double cosh(double value) {
        return Math.cosh(value);
    }

    public static double tanh(double value) {
        return Math.tanh(value);
    }

    public static double exp(double value) {
        return Machine.strictExp(value);
    }

    public static double expm1(double value) {
        return Math.expm1(value);
    }

    public static double log(double value) {
        return Machine.strictLog(value);
    }

    public static double log10(double value) {
        return Machine.strictLog10(value);
    }

    public static double log1p(double value) {
        return Math.log1p(value);
    }

    public static double floor(double value) {
        return Math.floor(value);
    }

    public static double ceil(double value) {
        return Math.ceil(value);
    }

    public static double rint(double value) {
        return Math.rint(value);
    }

    public static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    public static double hypot(double x, double y) {
        return Math.hypot(x, y);
    }

    public static double pow(double base, double exponent) {
        return Machine.strictPow(base, exponent);
    }

    public static double IEEEremainder(double dividend, double divisor) {
        return Math.IEEEremainder(dividend, divisor);
    }

    public static double fma(double a, double b, double c) {
        return Math.fma(a, b, c);
    }

    public static float fma(float a, float b, float c) {
        return Math.fma(a, b, c);
    }

    public static double toRadians(double degrees) {
        return Math.toRadians(degrees);
    }

    public static double toDegrees(double radians) {
        return Math.toDegrees(radians);
    }

    public static double random() {
        return Math.random();
    }

    public static long round(double value) {
        return Math.round(value);
    }

    public static int round(float value) {
        return Math.round(value);
    }

    public static int abs(int value) {
        return Math.abs(value);
    }

    public static int max(int left, int right) {
        return Math.max(left, right);
    }

    public static int min(int left, int right) {
        return Math.min(left, right);
    }

    public static int floorDiv(int dividend, int divisor) {
        return Math.floorDiv(dividend, divisor);
    }

    public static int floorMod(int dividend, int divisor) {
        return Math.floorMod(dividend, divisor);
    }

    public static int addExact(int left, int right) {
        return Math.addExact(left, right);
    }

    public static int subtractExact(int left, int right) {
        return Math.subtractExact(left, right);
    }

    public static int multiplyExact(int left, int right) {
        return Math.multiplyExact(left, right);
    }

    public static int incrementExact(int value) {
        return Math.incrementExact(value);
    }

    public static int decrementExact(int value) {
        return Math.decrementExact(value);
    }

    public static int negateExact(int value) {
        return Math.negateExact(value);
    }

    public static int absExact(int value) {
        return Math.absExact(value);
    }

    public static long abs(long value) {
        return Math.abs(value);
    }

    public static long max(long left, long right) {
        return Math.max(left, right);
    }

    public static long min(long left, long right) {
        return Math.min(left, right);
    }

    public static long floorDiv(long dividend, long divisor) {
        return Math.floorDiv(dividend, divisor);
    }

    public static long floorMod(long dividend, long divisor) {
        return Math.floorMod(dividend, divisor);
    }

    public static long addExact(long left, long right) {
        return Math.addExact(left, right);
    }

    public static long subtractExact(long left, long right) {
        return Math.subtractExact(left, right);
    }

    public static long multiplyExact(long left, long right) {
        return Math.multiplyExact(left, right);
    }

    public static long incrementExact(long value) {
        return Math.incrementExact(value);
    }

    public static long decrementExact(long value) {
        return Math.decrementExact(value);
    }

    public static long negateExact(long value) {
        return Math.negateExact(value);
    }

    public static long absExact(long value) {
        return Math.absExact(value);
    }

    public static long floorDiv(long dividend, int divisor) {
        return Math.floorDiv(dividend, divisor);
    }

    public static int floorMod(long dividend, int divisor) {
        return Math.floorMod(dividend, divisor);
    }

    public static long multiplyExact(long left, int right) {
        return Math.multiplyExact(left, right);
    }

    public static long multiplyFull(int left, int right) {
        return Math.multiplyFull(left, right);
    }

    public static long multiplyHigh(long left, long right) {
        return Math.multiplyHigh(left, right);
    }

    public static int toIntExact(long value) {
        return Math.toIntExact(value);
    }

    public static double abs(double value) {
        return Math.abs(value);
    }

    public static double max(double left, double right) {
        return Math.max(left, right);
    }

    public static double min(double left, double right) {
        return Math.min(left, right);
    }

    public static double signum(double value) {
        return Math.signum(value);
    }

    public static double copySign(double magnitude, double sign) {
        return Math.copySign(magnitude, sign);
    }

    public static int getExponent(double value) {
        return Math.getExponent(value);
    }

    public static double ulp(double value) {
        return Math.ulp(value);
    }

    public static double nextUp(double value) {
        return Math.nextUp(value);
    }

    public static double nextDown(double value) {
        return Math.nextDown(value);
    }

    public static double nextAfter(double start, double direction) {
        return Math.nextAfter(start, direction);
    }

    public static float abs(float value) {
        return Math.abs(value);
    }

    public static float max(float left, float right) {
        return Math.max(left, right);
    }

    public static float min(float left, float right) {
        return Math.min(left, right);
    }

    public static float signum(float value) {
        return Math.signum(value);
    }

    public static float copySign(float magnitude, float sign) {
        return Math.copySign(magnitude, sign);
    }

    public static int getExponent(float value) {
        return Math.getExponent(value);
    }

    public static float ulp(float value) {
        return Math.ulp(value);
    }

    public static float nextUp(float value) {
        return Math.nextUp(value);
    }

    public static float nextDown(float value) {
        return Math.nextDown(value);
    }

    public static float nextAfter(float start, double direction) {
        return Math.nextAfter(start, direction);
    }

    public static float scalb(float value, int scale) {
        return Math.scalb(value, scale);
    }

    public static double scalb(double value, int scale) {
        return Math.scalb(value, scale);
    }

    public static int ceilDiv(int dividend, int divisor) {
        return Math.ceilDiv(dividend, divisor);
    }

    public static int ceilMod(int dividend, int divisor) {
        return Math.ceilMod(dividend, divisor);
    }

    public static int divideExact(int dividend, int divisor) {
        return Math.divideExact(dividend, divisor);
    }

    public static int floorDivExact(int dividend, int divisor) {
        return Math.floorDivExact(dividend, divisor);
    }

    public static int ceilDivExact(int dividend, int divisor) {
        return Math.ceilDivExact(dividend, divisor);
    }

    public static int unsignedMultiplyExact(int left, int right) {
        return Math.unsignedMultiplyExact(left, right);
    }

    public static int powExact(int base, int exponent) {
        return Math.powExact(base, exponent);
    }

    public static int unsignedPowExact(int base, int exponent) {
        return Math.unsignedPowExact(base, exponent);
    }

    public static long ceilDiv(long dividend, long divisor) {
        return Math.ceilDiv(dividend, divisor);
    }

    public static long ceilMod(long dividend, long divisor) {
        return Math.ceilMod(dividend, divisor);
    }

    public static long divideExact(long dividend, long divisor) {
        return Math.divideExact(dividend, divisor);
    }

    public static long floorDivExact(long dividend, long divisor) {
        return Math.floorDivExact(dividend, divisor);
    }

    public static long ceilDivExact(long dividend, long divisor) {
        return Math.ceilDivExact(dividend, divisor);
    }

    public static long unsignedMultiplyExact(long left, long right) {
        return Math.unsignedMultiplyExact(left, right);
    }

    public static long powExact(long base, int exponent) {
        return Math.powExact(base, exponent);
    }

    public static long unsignedPowExact(long base, int exponent) {
        return Math.unsignedPowExact(base, exponent);
    }

    public static long ceilDiv(long dividend, int divisor) {
        return Math.ceilDiv(dividend, divisor);
    }

    public static int ceilMod(long dividend, int divisor) {
        return Math.ceilMod(dividend, divisor);
    }

    public static long unsignedMultiplyExact(long left, int right) {
        return Math.unsignedMultiplyExact(left, right);
    }

    public static long unsignedMultiplyHigh(long left, long right) {
        return Math.unsignedMultiplyHigh(left, right);
    }

    public static int clamp(long value, int least, int greatest) {
        return Math.clamp(value, least, greatest);
    }

    public static long clamp(long value, long least, long greatest) {
        return Math.clamp(value, least, greatest);
    }

    public static double clamp(double value, double least, double greatest) {
        return Math.clamp(value, least, greatest);
    }

    public static float clamp(float value, float least, float greatest) {
        return Math.clamp(value, least, greatest);
    }
}
