package java.math;

/** Products and powers of magnitudes: long multiplication for short numbers, and Karatsuba's method for the rest. */
final class Multiplication {
    private static final int KARATSUBA_LIMBS = 24;

    private Multiplication() {}

    static int[] multiply(int[] a, int[] b) {
        if (a.length < b.length) {
            return multiply(b, a);
        }
        if (b.length < KARATSUBA_LIMBS) {
            return longMultiply(a, b);
        }
        int half = (a.length + 1) / 2;
        int[] lowA = Magnitudes.low(a, half);
        int[] highA = Magnitudes.high(a, half);
        if (b.length <= half) {
            return Magnitudes.addShifted(multiply(lowA, b), multiply(highA, b), half);
        }
        int[] lowB = Magnitudes.low(b, half);
        int[] highB = Magnitudes.high(b, half);
        int[] low = multiply(lowA, lowB);
        int[] high = multiply(highA, highB);
        int[] all = multiply(Magnitudes.add(lowA, highA), Magnitudes.add(lowB, highB));
        int[] middle = Magnitudes.subtract(all, Magnitudes.add(low, high));
        return Magnitudes.addShifted(Magnitudes.addShifted(low, middle, half), high, 2 * half);
    }

    /** Squares and multiplies, reducing after each step unless the modulus is null. */
    static int[] power(int[] base, int[] exponent, int[] modulus) {
        int[] result = {1};
        for (int bit = Magnitudes.bitLength(exponent) - 1; bit >= 0; bit--) {
            result = multiply(result, result, modulus);
            if ((Magnitudes.word(exponent, bit) & 1) != 0) {
                result = multiply(result, base, modulus);
            }
        }
        return result;
    }

    static int[] multiply(int[] a, int[] b, int[] modulus) {
        return modulus == null ? multiply(a, b) : Division.of(multiply(a, b), modulus).remainder;
    }

    /** Adds a multiple of a, which may be negative, to the limbs from an offset on, and returns the carry. */
    static int addMultiple(int[] target, int offset, int[] a, long factor) {
        long carry = 0;
        for (int limb : a) {
            carry += factor * limb + target[offset];
            target[offset++] = (int) carry & Magnitudes.MASK;
            carry >>= Magnitudes.BITS;
        }
        return (int) carry;
    }

    private static int[] longMultiply(int[] a, int[] b) {
        int[] product = new int[a.length + b.length];
        for (int i = 0; i < b.length; i++) {
            if (b[i] != 0) {
                product[i + a.length] = addMultiple(product, i, a, b[i]);
            }
        }
        return Magnitudes.trim(product);
    }
}
