package java.lang;

import mjc.runtime.Digits;
import mjc.runtime.Machine;

/** The box of a float, and operations on floats. */
@mjc.runtime.Shows("value value")
public final class Float extends Number implements Comparable<Float> {
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final float NaN = 0.0f / 0.0f;
    public static final float MAX_VALUE = 3.4028235E38f;
    public static final float MIN_NORMAL = 1.17549435E-38f;
    public static final float MIN_VALUE = 1.4E-45f;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final int PRECISION = 24;
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    private static final int CANONICAL_NAN_BITS = 0x7FC00000;

    private final float value;

    public Float(double value) {
        this.value = (float) value;
    }

    public Float(float value) {
        this.value = value;
    }

    public Float(String text) {
        value = parseFloat(text);
    }

    public int intValue() {
        return (int) value;
    }

    public long longValue() {
        return (long) value;
    }

    public float floatValue() {
        return value;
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
        return other instanceof Float && compare(((Float) other).value, value) == 0;
    }

    public int compareTo(Float other) {
        return compare(value, other.value);
    }

    public boolean isNaN() {
        return isNaN(value);
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    public static Float valueOf(float value) {
        return new Float(value);
    }

    public static Float valueOf(String text) {
        return new Float(text);
    }

    public static float parseFloat(String text) {
        return (float) FloatingParser.parse(text, true);
    }

    public static String toString(float value) {
        char[] text = new char[Digits.FLOATING_ROOM];
        return new String(CharArrays.slice(text, 0, Machine.floatToChars(value, text)), true);
    }

    public static String toHexString(float value) {
        return NumberText.toHexString(value, MIN_EXPONENT);
    }

    public static boolean isNaN(float value) {
        return value != value;
    }

    public static boolean isInfinite(float value) {
        return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
    }

    public static boolean isFinite(float value) {
        return value >= -MAX_VALUE && value <= MAX_VALUE;
    }

    public static int hashCode(float value) {
        return floatToIntBits(value);
    }

    /** A total order: negative zero is less than zero, and NaN is greatest. */
    public static int compare(float left, float right) {
        return left < right ? -1 : left > right ? 1 : Integer.compare(floatToIntBits(left), floatToIntBits(right));
    }

    public static float sum(float left, float right) {
        return left + right;
    }

    public static float max(float left, float right) {
        return Math.max(left, right);
    }

    public static float min(float left, float right) {
        return Math.min(left, right);
    }

    public static int floatToIntBits(float value) {
        return isNaN(value) ? CANONICAL_NAN_BITS : Machine.floatToBits(value);
    }

    public static int floatToRawIntBits(float value) {
        return Machine.floatToBits(value);
    }

    public static float intBitsToFloat(int bits) {
        return Machine.bitsToFloat(bits);
    }

    /** A half has a sign, 5 bits of exponent and 10 of fraction. */
    public static float float16ToFloat(short half) {
        int exponent = half >> 10 & 0x1F;
        int fraction = half & 0x3FF;
        float magnitude = exponent == 0x1F ? (fraction == 0 ? POSITIVE_INFINITY : NaN)
                : Math.scalb((float) (exponent == 0 ? fraction * 2 : fraction + 0x400), exponent - 25);
        return half < 0 ? -magnitude : magnitude;
    }

    public static short floatToFloat16(float value) {
        int exponent = Math.max(Math.getExponent(value), -14);
        // The significand's leading one adds to the exponent, and so does a carry out of rounding.
        double bits = (exponent + 14 << 10) + Math.rint(Math.scalb(Math.abs(value), 10 - exponent));
        return (short) (floatToRawIntBits(value) >> 16 & 0x8000 | (isNaN(value)
                ? 0x7E00 : (int) Math.min(bits, 0x7C00)));
    }
}
