package java.util;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The 48-bit linear congruential generator that Java specifies: a seed gives the same numbers here as there. */
public class Random implements Serializable {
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
        require(bound > 0, "bound must be positive");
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

    public int nextInt(int origin, int bound) {
        requireRange(origin < bound);
        int span = bound - origin;
        if ((span & span - 1) == 0) {
            return origin + (nextInt() & span - 1);
        }
        while (true) {
            int draw = nextInt();
            int result = span < 0 ? draw : origin + (draw >>> 1) % span;
            if (span < 0 ? draw >= origin && draw < bound : (draw >>> 1) - (result - origin) + (span - 1) >= 0) {
                return result;
            }
        }
    }

    public long nextLong() {
        return ((long) next(32) << 32) + next(32);
    }

    public long nextLong(long bound) {
        require(bound > 0, "bound must be positive");
        return nextLong(0, bound);
    }

    public long nextLong(long origin, long bound) {
        requireRange(origin < bound);
        long span = bound - origin;
        if ((span & span - 1) == 0) {
            return origin + (nextLong() & span - 1);
        }
        while (true) {
            long draw = nextLong();
            long result = span < 0 ? draw : origin + (draw >>> 1) % span;
            if (span < 0 ? draw >= origin && draw < bound : (draw >>> 1) - (result - origin) + (span - 1) >= 0) {
                return result;
            }
        }
    }

    public float nextFloat() {
        return next(24) / (float) (1 << 24);
    }

    public float nextFloat(float bound) {
        require(bound > 0 && Float.isFinite(bound), "bound must be finite and positive");
        return nextFloat(0, bound);
    }

    public float nextFloat(float origin, float bound) {
        requireRange(origin < bound && Float.isFinite(bound - origin));
        return Math.min(nextFloat() * (bound - origin) + origin, Math.nextDown(bound));
    }

    public double nextDouble() {
        return (((long) next(26) << 27) + next(27)) / (double) (1L << 53);
    }

    public double nextDouble(double bound) {
        require(bound > 0 && Double.isFinite(bound), "bound must be finite and positive");
        return nextDouble(0, bound);
    }

    public double nextDouble(double origin, double bound) {
        requireRange(origin < bound && Double.isFinite(bound - origin));
        return Math.min(nextDouble() * (bound - origin) + origin, Math.nextDown(bound));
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

    public IntStream ints() {
        return IntStream.generate(() -> nextInt());
    }

    public IntStream ints(long size) {
        return ints().limit(checkSize(size));
    }

    public IntStream ints(int origin, int bound) {
        requireRange(origin < bound);
        return IntStream.generate(() -> nextInt(origin, bound));
    }

    public IntStream ints(long size, int origin, int bound) {
        return ints(origin, bound).limit(checkSize(size));
    }

    public LongStream longs() {
        return LongStream.generate(() -> nextLong());
    }

    public LongStream longs(long size) {
        return longs().limit(checkSize(size));
    }

    public LongStream longs(long origin, long bound) {
        requireRange(origin < bound);
        return LongStream.generate(() -> nextLong(origin, bound));
    }

    public LongStream longs(long size, long origin, long bound) {
        return longs(origin, bound).limit(checkSize(size));
    }

    public DoubleStream doubles() {
        return DoubleStream.generate(() -> nextDouble());
    }

    public DoubleStream doubles(long size) {
        return doubles().limit(checkSize(size));
    }

    public DoubleStream doubles(double origin, double bound) {
        requireRange(origin < bound);
        return DoubleStream.generate(() -> nextDouble(origin, bound));
    }

    public DoubleStream doubles(long size, double origin, double bound) {
        return doubles(origin, bound).limit(checkSize(size));
    }

    private static long checkSize(long size) {
        require(size >= 0, "size must be non-negative");
        return size;
    }

    private static void requireRange(boolean isRange) {
        require(isRange, "bound must be greater than origin");
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
