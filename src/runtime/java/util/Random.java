package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The 48-bit linear congruential generator that Java specifies: a seed gives the same numbers here as there. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final long STATE_MASK = (1L << 48) - 1;

    /** Keeps apart generators that are made within one tick of the clock. */
    private static long unseededCount;

    private long state;
    private boolean hasSpareGaussian;
    private double spareGaussian;

    public Random() {
        this(System.nanoTime() + (System.currentTimeMillis() + (++unseededCount << 20)) * MULTIPLIER);
    }

    public Random(long seed) {
        setSeed(seed);
    }

    /** A Random that takes its numbers from another generator, and so cannot be seeded. */
    public static Random from(RandomGenerator source) {
        return source instanceof Random random ? random : new BorrowedRandom(source);
    }

    public void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & STATE_MASK;
        hasSpareGaussian = false;
    }

    protected int next(int bits) {
        state = state * MULTIPLIER + INCREMENT & STATE_MASK;
        return (int) (state >> 48 - bits);
    }

    public boolean nextBoolean() {
        return next(1) != 0;
    }

    public void nextBytes(byte[] bytes) {
        int word = 0;
        for (int index = 0; index < bytes.length; index++) {
            word = index % 4 == 0 ? nextInt() : word >> 8;
            bytes[index] = (byte) word;
        }
    }

    public int nextInt() {
        return next(32);
    }

    /** Draws that fall in the last, incomplete multiple of the bound are thrown away, to keep the result uniform. */
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        if ((bound & bound - 1) == 0) {
            return (int) ((long) bound * next(31) >> 31);
        }
        while (true) {
            int draw = next(31);
            int result = draw % bound;
            if (draw - result <= Integer.MAX_VALUE - (bound - 1)) {
                return result;
            }
        }
    }

    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    public float nextFloat() {
        return next(24) / (float) (1 << 24);
    }

    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) / (double) (1L << 53);
    }

    /** The polar method, which turns a point in the unit circle into two results. */
    public double nextGaussian() {
        if (hasSpareGaussian) {
            hasSpareGaussian = false;
            return spareGaussian;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double squaredRadius = x * x + y * y;
            if (squaredRadius < 1 && squaredRadius != 0) {
                double scale = Math.sqrt(-2 * StrictMath.log(squaredRadius) / squaredRadius);
                spareGaussian = y * scale;
                hasSpareGaussian = true;
                return x * scale;
            }
        }
    }
}
