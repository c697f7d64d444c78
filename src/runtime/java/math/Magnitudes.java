package java.math;

import mjc.runtime.Machine;

/**
 * Natural numbers as arrays of 30-bit limbs, least significant first and without zero limbs at the top. With 30 bits,
 * sums and shifts need only ints, which are single instructions; longs are left to multiplying and dividing. An array
 * is never changed once it has been returned.
 */
final class Magnitudes {
    static final int BITS = 30;
    static final int MASK = (1 << BITS) - 1;

    private Magnitudes() {}

    /** The value is taken as unsigned. */
    static int[] of(long value) {
        return trim(new int[] {(int) value & MASK, (int) (value >> BITS) & MASK, (int) (value >>> 2 * BITS)});
    }

    static int[] trim(int[] limbs) {
        int length = limbs.length;
        while (length > 0 && limbs[length - 1] == 0) {
            length--;
        }
        return length == limbs.length ? limbs : resize(limbs, length);
    }

    /** A copy that is cut off or padded with zeros. */
    static int[] resize(int[] limbs, int length) {
        int[] copy = new int[length];
        Machine.copyElements(limbs, 0, copy, 0, length < limbs.length ? length : limbs.length);
        return copy;
    }

    /** The number formed by the limbs below an index. */
    static int[] low(int[] a, int count) {
        return count >= a.length ? a : trim(resize(a, count));
    }

    /** The number formed by the limbs from an index on. */
    static int[] high(int[] a, int from) {
        int[] part = new int[from < a.length ? a.length - from : 0];
        Machine.copyElements(a, a.length - part.length, part, 0, part.length);
        return part;
    }

    static int compare(int[] a, int[] b) {
        if (a.length != b.length) {
            return a.length < b.length ? -1 : 1;
        }
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] != b[i]) {
                return a[i] < b[i] ? -1 : 1;
            }
        }
        return 0;
    }

    static int[] add(int[] a, int[] b) {
        return a.length >= b.length ? addShifted(a, b, 0) : addShifted(b, a, 0);
    }

    /** Adds b, moved up by a number of limbs, to a. */
    static int[] addShifted(int[] a, int[] b, int offset) {
        int[] sum = resize(a, a.length > b.length + offset ? a.length : b.length + offset);
        int carry = 0;
        int i = offset;
        for (int limb : b) {
            carry += sum[i] + limb;
            sum[i++] = carry & MASK;
            carry >>= BITS;
        }
        for (; carry != 0 && i < sum.length; i++) {
            carry += sum[i];
            sum[i] = carry & MASK;
            carry >>= BITS;
        }
        if (carry != 0) {
            sum = resize(sum, i + 1);
            sum[i] = carry;
        }
        return trim(sum);
    }

    /** Requires that a is at least b. */
    static int[] subtract(int[] a, int[] b) {
        int[] difference = resize(a, a.length);
        int borrow = 0;
        int i = 0;
        for (int limb : b) {
            borrow += a[i] - limb;
            difference[i++] = borrow & MASK;
            borrow >>= BITS;
        }
        for (; borrow != 0; i++) {
            borrow += a[i];
            difference[i] = borrow & MASK;
            borrow >>= BITS;
        }
        return trim(difference);
    }

    static int[] shiftLeft(int[] a, int distance) {
        if (a.length == 0) {
            return a;
        }
        int offset = distance / BITS;
        int bits = distance % BITS;
        int[] result = new int[a.length + offset + 1];
        int carry = 0;
        for (int limb : a) {
            result[offset++] = limb << bits & MASK | carry;
            carry = limb >> BITS - bits;
        }
        result[offset] = carry;
        return trim(result);
    }

    static int[] shiftRight(int[] a, int distance) {
        int[] result = high(a, distance / BITS);
        int bits = distance % BITS;
        int carry = 0;
        for (int i = result.length - 1; i >= 0; i--) {
            int limb = result[i];
            result[i] = limb >> bits | carry;
            carry = limb << BITS - bits & MASK;
        }
        return trim(result);
    }

    static int bitLength(int[] a) {
        return a.length == 0 ? 0 : (a.length - 1) * BITS + 32 - Integer.numberOfLeadingZeros(a[a.length - 1]);
    }

    /** Requires that a is not zero. */
    static int lowestSetBit(int[] a) {
        int i = 0;
        while (a[i] == 0) {
            i++;
        }
        return i * BITS + Integer.numberOfTrailingZeros(a[i]);
    }

    /** The 32 bits from a position upward. */
    static int word(int[] a, int position) {
        int word = 0;
        int i = position / BITS;
        for (int place = -(position % BITS); place < 32 && i < a.length; place += BITS) {
            word |= place < 0 ? a[i++] >> -place : a[i++] << place;
        }
        return word;
    }

    /** The 64 bits from a position upward. */
    static long doubleWord(int[] a, int position) {
        return (long) word(a, position + 32) << 32 | word(a, position) & 0xFFFFFFFFL;
    }

    /** Turns limbs into their two's complement, in place. */
    static int[] negate(int[] limbs) {
        int borrow = 0;
        for (int i = 0; i < limbs.length; i++) {
            borrow -= limbs[i];
            limbs[i] = borrow & MASK;
            borrow >>= BITS;
        }
        return limbs;
    }

    /** Reads unsigned bytes, most significant first. */
    static int[] ofBytes(byte[] bytes) {
        int[] limbs = new int[8 * bytes.length / BITS + 2];
        for (int i = 0; i < bytes.length; i++) {
            int value = bytes[bytes.length - 1 - i] & 0xFF;
            int limb = 8 * i / BITS;
            int place = 8 * i % BITS;
            limbs[limb] |= value << place & MASK;
            limbs[limb + 1] |= value >> BITS - place;
        }
        return trim(limbs);
    }
}
