package java.math;

import java.util.Random;

/** Primality by trial division and then the Miller-Rabin test, whose fixed bases make it exact below 2^81. */
final class Primes {
    private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
    /** Below this, passing the first four bases is already a proof. */
    private static final int FOUR_BASES_BITS = 31;

    private static final int ALL_BASES_BITS = 81;

    private Primes() {}

    /** Requires that the number is not negative. */
    static boolean isPrime(BigInteger number) {
        if (number.bitLength() < 2) {
            return false;
        }
        for (int base : BASES) {
            if (number.mod(BigInteger.valueOf(base)).signum() == 0) {
                return number.equals(BigInteger.valueOf(base));
            }
        }
        int rounds = number.bitLength() <= FOUR_BASES_BITS ? 4 : BASES.length;
        // Larger composites are known that pass all the fixed bases, so theirs are drawn.
        Random random = number.bitLength() > ALL_BASES_BITS ? new Random(number.longValue()) : null;
        for (int i = 0; i < rounds; i++) {
            if (isWitness(BigInteger.valueOf(random == null ? BASES[i] : 2 + (random.nextLong() >>> 2)), number)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the base proves an odd number composite. */
    private static boolean isWitness(BigInteger base, BigInteger number) {
        BigInteger minusOne = number.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger power = base.modPow(minusOne.shiftRight(twos), number);
        if (power.equals(BigInteger.ONE)) {
            return false;
        }
        for (int i = 1; i < twos && !power.equals(minusOne); i++) {
            power = power.multiply(power).mod(number);
        }
        return !power.equals(minusOne);
    }
}
