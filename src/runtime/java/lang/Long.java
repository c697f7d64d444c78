package java.lang;

import mjc.runtime.Digits;

/** The box of a long, and operations on longs. */
@mjc.runtime.Shows("value value")
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7FFFFFFFFFFFFFFFL;
    public static final int SIZE = 64;
    public static final int BYTES = 8;

    private static Long[] smallValues;

    private final long value;

    public Long(long value) {
        this.value = value;
    }

    public Long(String text) {
        value = parseLong(text);
    }

    public int intValue() {
        return (int) value;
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
        return hashCode(value);
    }

    public boolean equals(Object other) {
        return other instanceof Long && ((Long) other).value == value;
    }

    public int compareTo(Long other) {
        return compare(value, other.value);
    }

    /** Small values are boxed only once, so that {@code ==} holds between their boxes. */
    public static Long valueOf(long value) {
        if (value < Byte.MIN_VALUE || value > Byte.MAX_VALUE) {
            return new Long(value);
        }
        if (smallValues == null) {
            smallValues = new Long[256];
        }
        Long box = smallValues[(int) value & 0xFF];
        return box != null ? box : (smallValues[(int) value & 0xFF] = new Long(value));
    }

    public static Long valueOf(String text) {
        return valueOf(parseLong(text));
    }

    public static Long valueOf(String text, int radix) {
        return valueOf(parseLong(text, radix));
    }

    public static long parseLong(String text) {
        return parseLong(text, 10);
    }

    public static long parseLong(String text, int radix) {
        return NumberText.parseLong(text, radix);
    }

    public static long parseUnsignedLong(String text, int radix) {
        return NumberText.parseUnsignedLong(text, radix);
    }

    public static long parseLong(CharSequence text, int start, int end, int radix) {
        return parseLong(text.subSequence(start, end).toString(), radix);
    }

    public static long parseUnsignedLong(String text) {
        return parseUnsignedLong(text, 10);
    }

    public static Long decode(String text) {
        return valueOf(parseLong(NumberText.withoutRadixPrefix(text), NumberText.radixOfPrefix(text)));
    }

    public static String toString(long value) {
        char[] text = new char[Digits.LONG_ROOM];
        return new String(CharArrays.slice(text, 0, Digits.write(value, text, 0)), true);
    }

    public static String toUnsignedString(long value) {
        return toUnsignedString(value, 10);
    }

    public static String toBinaryString(long value) {
        return toDigitsOfBits(value, 1);
    }

    public static String toOctalString(long value) {
        return toDigitsOfBits(value, 3);
    }

    public static String toHexString(long value) {
        return toDigitsOfBits(value, 4);
    }

    private static String toDigitsOfBits(long value, int bitsPerDigit) {
        char[] text = new char[SIZE];
        int start = SIZE;
        do {
            text[--start] = Character.forDigit((int) value & (1 << bitsPerDigit) - 1, 16);
            value >>>= bitsPerDigit;
        } while (value != 0);
        return new String(CharArrays.slice(text, start, SIZE - start), true);
    }

    public static int compare(long left, long right) {
        return left < right ? -1 : left == right ? 0 : 1;
    }

    public static int compareUnsigned(long left, long right) {
        return compare(left ^ MIN_VALUE, right ^ MIN_VALUE);
    }

    public static int signum(long value) {
        return compare(value, 0);
    }

    public static long sum(long left, long right) {
        return left + right;
    }

    public static long max(long left, long right) {
        return left > right ? left : right;
    }

    public static long min(long left, long right) {
        return left < right ? left : right;
    }

    public static long remainderUnsigned(long dividend, long divisor) {
        return dividend - divideUnsigned(dividend, divisor) * divisor;
    }

    public static long highestOneBit(long value) {
        return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value);
    }

    public static long lowestOneBit(long value) {
        return value & -value;
    }

    public static int numberOfTrailingZeros(long value) {
        return bitCount(lowestOneBit(value) - 1);
    }

    public static long rotateLeft(long value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static long rotateRight(long value, int distance) {
        return rotateLeft(value, -distance);
    }

    public static String toString(long value, int radix) {
        return value < 0 ? "-" + toUnsignedString(-value, radix) : toUnsignedString(value, radix);
    }

    public static String toUnsignedString(long value, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            radix = 10;
        }
        char[] text = new char[SIZE];
        int start = SIZE;
        do {
            long rest = divideUnsigned(value, radix);
            text[--start] = Character.forDigit((int) (value - rest * radix), radix);
            value = rest;
        } while (value != 0);
        return new String(CharArrays.slice(text, start, SIZE - start), true);
    }

    public static int hashCode(long value) {
        return high(value) ^ (int) value;
    }

    /** Halving the dividend makes it positive; the doubled quotient is then at most one short. */
    public static long divideUnsigned(long dividend, long divisor) {
        if (dividend >= 0 && divisor >= 0) {
            return dividend / divisor;
        }
        long quotient = divisor < 0 ? 0 : (dividend >>> 1) / divisor * 2;
        return compareUnsigned(dividend - quotient * divisor, divisor) < 0 ? quotient : quotient + 1;
    }

    public static int bitCount(long value) {
        return Integer.bitCount(high(value)) + Integer.bitCount((int) value);
    }

    public static int numberOfLeadingZeros(long value) {
        int high = high(value);
        return (high != 0 ? 0 : Integer.SIZE) + Integer.numberOfLeadingZeros(high != 0 ? high : (int) value);
    }

    public static long compress(long value, long mask) {
        long packed = 0;
        for (long place = 1; mask != 0; place <<= 1, mask &= mask - 1) {
            packed |= (value & lowestOneBit(mask)) != 0 ? place : 0;
        }
        return packed;
    }

    public static long expand(long value, long mask) {
        long spread = 0;
        for (; mask != 0; value >>>= 1, mask &= mask - 1) {
            spread |= (value & 1) * lowestOneBit(mask);
        }
        return spread;
    }

    public static long reverse(long value) {
        return fromHalves(Integer.reverse((int) value), Integer.reverse(high(value)));
    }

    public static long reverseBytes(long value) {
        return fromHalves(Integer.reverseBytes((int) value), Integer.reverseBytes(high(value)));
    }

    private static int high(long value) {
        return (int) (value >> Integer.SIZE);
    }

    private static long fromHalves(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }
}
