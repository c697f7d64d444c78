package java.lang;

/** The box of a short, and operations on shorts. */
@mjc.runtime.Shows("value value")
public final class Short extends Number implements Comparable<Short> {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;
    public static final int SIZE = 16;
    public static final int BYTES = 2;

    private static Short[] smallValues;

    private final short value;

    public Short(short value) {
        this.value = value;
    }

    public Short(String text) {
        value = parseShort(text);
    }

    public int intValue() {
        return value;
    }

    public long longValue() {
        return value;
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
        return value;
    }

    public boolean equals(Object other) {
        return other instanceof Short && ((Short) other).value == value;
    }

    public int compareTo(Short other) {
        return compare(value, other.value);
    }

    /** Small values are boxed only once, so that {@code ==} holds between their boxes. */
    public static Short valueOf(short value) {
        if (value < Byte.MIN_VALUE || value > Byte.MAX_VALUE) {
            return new Short(value);
        }
        if (smallValues == null) {
            smallValues = new Short[256];
        }
        Short box = smallValues[value & 0xFF];
        return box != null ? box : (smallValues[value & 0xFF] = new Short(value));
    }

    public static Short valueOf(String text) {
        return valueOf(parseShort(text));
    }

    public static Short valueOf(String text, int radix) {
        return valueOf(parseShort(text, radix));
    }

    public static short parseShort(String text) {
        return parseShort(text, 10);
    }

    public static short parseShort(String text, int radix) {
        return (short) NumberText.parseWithin(text, radix, MIN_VALUE, MAX_VALUE);
    }

    public static Short decode(String text) {
        return valueOf((short) NumberText.decodeWithin(text, MIN_VALUE, MAX_VALUE));
    }

    public static String toString(short value) {
        return Integer.toString(value);
    }

    public static int hashCode(short value) {
        return value;
    }

    public static int compare(short left, short right) {
        return left - right;
    }

    public static int compareUnsigned(short left, short right) {
        return toUnsignedInt(left) - toUnsignedInt(right);
    }

    public static int toUnsignedInt(short value) {
        return value & 0xFFFF;
    }

    public static long toUnsignedLong(short value) {
        return value & 0xFFFF;
    }

    public static short reverseBytes(short value) {
        return (short) (value << 8 | value >> 8 & 0xFF);
    }
}
