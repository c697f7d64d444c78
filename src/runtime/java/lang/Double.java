package java.lang;

import mjc.runtime.Digits;
import mjc.runtime.Machine;

/** The box of a double, and operations on doubles. */
@mjc.runtime.Shows("value value")
public final class Double extends Number implements Comparable<Double> {
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final double NaN = 0.0 / 0.0;
    public static final double MAX_VALUE = 1.7976931348623157E308;
    public static final double MIN_NORMAL = 2.2250738585072014E-308;
    public static final double MIN_VALUE = 4.9E-324;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;
    public static final int PRECISION = 53;
    public static final int SIZE = 64;
    public static final int BYTES = 8;

    private static final long CANONICAL_NAN_BITS = 0x7FF8000000000000L;

    private final double value;

    public Double(double value) {
        this.value = value;
    }

    public Double(String text) {
        value = parseDouble(text);
    }

    public int intValue() {
        return (int) value;
    }

    public long longValue() {
        return (long) value;
    }

    public float floatValue() {
        return (float) value;
    }

    public double doubleValue() {
        return value;
    }

    public String toString() {
        return toString(value);
    }

    public int hashCode() {
        return hashCode(value);
    }

    public boolean equals(Object other) {
        return other instanceof Double && compare(((Double) other).value, value) == 0;
    }

    public int compareTo(Double other) {
        return compare(value, other.value);
    }

    public boolean isNaN() {
        return isNaN(value);
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    public static Double valueOf(double value) {
        return new Double(value);
    }

    public static Double valueOf(String text) {
        return new Double(text);
    }

    public static double parseDouble(String text) {
        return FloatingParser.parse(text, false);
    }

    public static String toString(double value) {
        char[] text = new char[Digits.FLOATING_ROOM];
        return new String(CharArrays.slice(text, 0, Machine.doubleToChars(value, text)), true);
    }

    public static String toHexString(double value) {
        return NumberText.toHexString(value, MIN_EXPONENT);
    }

    public static boolean isNaN(double value) {
        return value != value;
    }

    public static boolean isInfinite(double value) {
        return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
    }

    public static boolean isFinite(double value) {
        return value >= -MAX_VALUE && value <= MAX_VALUE;
    }

    public static int hashCode(double value) {
        return Long.hashCode(doubleToLongBits(value));
    }

    /** A total order: negative zero is less than zero, and NaN is greatest. */
    public static int compare(double left, double right) {
        return left < right ? -1 : left > right ? 1 : Long.compare(doubleToLongBits(left), doubleToLongBits(right));
    }

    public static double sum(double left, double right) {
        return left + right;
    }

    public static double max(double left, double right) {
        return Math.max(left, right);
    }

    public static double min(double left, double right) {
        return Math.min(left, right);
    }

    public static long doubleToLongBits(double value) {
        return isNaN(value) ? CANONICAL_NAN_BITS : Machine.doubleToBits(value);
    }

    public static long doubleToRawLongBits(double value) {
        return Machine.doubleToBits(value);
    }

    public static double longBitsToDouble(long bits) {
        return Machine.bitsToDouble(bits);
    }
}
