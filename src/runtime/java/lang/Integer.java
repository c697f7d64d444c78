package java.lang;

import mjc.runtime.Digits;

/** The box of an int, and operations on ints. */
@mjc.runtime.Shows("value value")
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7FFFFFFF;
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    private static Integer[] smallValues;

    private final int value;

    public Integer(int value) {
        this.value = value;
    }

    public Integer(String text) {
        value = parseInt(text);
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
        return other instanceof Integer && ((Integer) other).value == value;
    }

    public int compareTo(Integer other) {
        return compare(value, other.value);
    }

    /** Small values are boxed only once, so that {@code ==} holds between their boxes. */
    public static Integer valueOf(int value) {
        if (value < Byte.MIN_VALUE || value > Byte.MAX_VALUE) {
            return new Integer(value);
        }
        if (smallValues == null) {
            smallValues = new Integer[256];
        }
        Integer box = smallValues[value & 0xFF];
        return box != null ? box : (smallValues[value & 0xFF] = new Integer(value));
    }

    public static Integer valueOf(String text) {
        return valueOf(parseInt(text));
    }

    public static Integer valueOf(String text, int radix) {
        return valueOf(parseInt(text, radix));
    }

    public static int parseInt(String text) {
        return parseInt(text, 10);
    }

    public static int parseInt(String text, int radix) {
        return NumberText.parseInt(text, radix);
    }

    public static int parseUnsignedInt(String text, int radix) {
        long value = NumberText.parseUnsignedLong(text, radix);
        if (value >>> SIZE != 0) {
            throw NumberText.exceedsUnsigned(text, "int");
        }
        return (int) value;
    }

    public static int parseInt(CharSequence text, int start, int end, int radix) {
        return parseInt(text.subSequence(start, end).toString(), radix);
    }

    public static int parseUnsignedInt(String text) {
        return parseUnsignedInt(text, 10);
    }

    public static Integer getInteger(String property) {
        return getInteger(property, null);
    }

    public static Integer getInteger(String property, int fallback) {
        return getInteger(property, valueOf(fallback));
    }

    public static Integer getInteger(String property, Integer fallback) {
        try {
            return property == null ? fallback : decode(System.getProperty(property, ""));
        } catch (NumberFormatException absentOrMalformed) {
            return fallback;
        }
    }

    public static Integer decode(String text) {
        return valueOf(parseInt(NumberText.withoutRadixPrefix(text), NumberText.radixOfPrefix(text)));
    }

    public static String toString(int value) {
        char[] text = new char[Digits.INT_ROOM];
        return new String(CharArrays.slice(text, 0, Digits.write(value, text, 0)), true);
    }

    public static String toUnsignedString(int value) {
        return toUnsignedString(value, 10);
    }

    public static String toBinaryString(int value) {
        return toDigitsOfBits(value, 1);
    }

    public static String toOctalString(int value) {
        return toDigitsOfBits(value, 3);
    }

    public static String toHexString(int value) {
        return toDigitsOfBits(value, 4);
    }

    private static String toDigitsOfBits(int value, int bitsPerDigit) {
        char[] text = new char[SIZE];
        int start = SIZE;
        do {
            text[--start] = Character.forDigit(value & (1 << bitsPerDigit) - 1, 16);
            value >>>= bitsPerDigit;
        } while (value != 0);
        return new String(CharArrays.slice(text, start, SIZE - start), true);
    }

    public static int compare(int left, int right) {
        return left < right ? -1 : left == right ? 0 : 1;
    }

    public static int compareUnsigned(int left, int right) {
        return compare(left ^ MIN_VALUE, right ^ MIN_VALUE);
    }

    public static int signum(int value) {
        return compare(value, 0);
    }

    public static int sum(int left, int right) {
        return left + right;
    }

    public static int max(int left, int right) {
        return left > right ? left : right;
    }

    public static int min(int left, int right) {
        return left < right ? left : right;
    }

    public static int remainderUnsigned(int dividend, int divisor) {
        return dividend - divideUnsigned(dividend, divisor) * divisor;
    }

    public static int highestOneBit(int value) {
        return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value);
    }

    public static int lowestOneBit(int value) {
        return value & -value;
    }

    public static int numberOfTrailingZeros(int value) {
        return bitCount(lowestOneBit(value) - 1);
    }

    public static int rotateLeft(int value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static int rotateRight(int value, int distance) {
        return rotateLeft(value, -distance);
    }

    public static String toString(int value, int radix) {
        return Long.toString(value, radix);
    }

    public static String toUnsignedString(int value, int radix) {
        return Long.toString(toUnsignedLong(value), radix);
    }

    public static int hashCode(int value) {
        return value;
    }

    public static long toUnsignedLong(int value) {
        return value & 0xFFFFFFFFL;
    }

    public static int divideUnsigned(int dividend, int divisor) {
        return (int) (toUnsignedLong(dividend) / toUnsignedLong(divisor));
    }

    /** Sums neighbouring fields of 1, 2 and 4 bits; the product then sums the four bytes into the top one. */
    public static int bitCount(int value) {
        int pairs = (value & 0x55555555) + (value >> 1 & 0x55555555);
        int nibbles = (pairs & 0x33333333) + (pairs >> 2 & 0x33333333);
        int bytes = (nibbles & 0x0F0F0F0F) + (nibbles >> 4 & 0x0F0F0F0F);
        return bytes * 0x01010101 >> 24;
    }

    public static int numberOfLeadingZeros(int value) {
        for (int distance = 1; distance < SIZE; distance <<= 1) {
            value |= value >> distance;
        }
        return bitCount(~value);
    }

    public static int compress(int value, int mask) {
        return (int) Long.compress(value, toUnsignedLong(mask));
    }

    public static int expand(int value, int mask) {
        return (int) Long.expand(value, toUnsignedLong(mask));
    }

    public static int reverse(int value) {
        return reverseBytes(swapFields(swapFields(swapFields(value, 1, 0x55555555), 2, 0x33333333), 4, 0x0F0F0F0F));
    }

    public static int reverseBytes(int value) {
        return rotateLeft(swapFields(value, 8, 0x00FF00FF), 16);
    }

    private static int swapFields(int value, int width, int lowFields) {
        return (value & lowFields) << width | value >> width & lowFields;
    }
}
