package java.util.random;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Derives numbers of every type and range from random longs. */
public interface RandomGenerator {
    long nextLong();

    default int nextInt() {
        return (int) (nextLong() >>> 32);
    }

    default boolean nextBoolean() {
        return nextInt() < 0;
    }

    default float nextFloat() {
        return (nextInt() >>> 8) / (float) (1 << 24);
    }

    default double nextDouble() {
        return (nextLong() >>> 11) / (double) (1L << 53);
    }

    default void nextBytes(byte[] bytes) {
        long word = 0;
        for (int index = 0; index < bytes.length; index++) {
            word = index % 8 == 0 ? nextLong() : word >> 8;
            bytes[index] = (byte) word;
        }
    }

    default int nextInt(int bound) {
        require(bound > 0, "bound must be positive");
        return nextInt(0, bound);
    }

    default int nextInt(int origin, int bound) {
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

    default long nextLong(long bound) {
        require(bound > 0, "bound must be positive");
        return nextLong(0, bound);
    }

    default long nextLong(long origin, long bound) {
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

    default float nextFloat(float bound) {
        require(bound > 0 && Float.isFinite(bound), "bound must be finite and positive");
        return nextFloat(0, bound);
    }

    default float nextFloat(float origin, float bound) {
        requireRange(origin < bound && Float.isFinite(bound - origin));
        return Math.min(nextFloat() * (bound - origin) + origin, Math.nextDown(bound));
    }

    default double nextDouble(double bound) {
        require(bound > 0 && Double.isFinite(bound), "bound must be finite and positive");
        return nextDouble(0, bound);
    }

    default double nextDouble(double origin, double bound) {
        requireRange(origin < bound && Double.isFinite(bound - origin));
        return Math.min(nextDouble() * (bound - origin) + origin, Math.nextDown(bound));
    }

    default IntStream ints() {
        return IntStream.generate(() -> nextInt());
    }

    default IntStream ints(long size) {
        return ints().limit(checkSize(size));
    }

    default IntStream ints(int origin, int bound) {
        requireRange(origin < bound);
        return IntStream.generate(() -> nextInt(origin, bound));
    }

    default IntStream ints(long size, int origin, int bound) {
        return ints(origin, bound).limit(checkSize(size));
    }

    default LongStream longs() {
        return LongStream.generate(() -> nextLong());
    }

    default LongStream longs(long size) {
        return longs().limit(checkSize(size));
    }

    default LongStream longs(long origin, long bound) {
        requireRange(origin < bound);
        return LongStream.generate(() -> nextLong(origin, bound));
    }

    default LongStream longs(long size, long origin, long bound) {
        return longs(origin, bound).limit(checkSize(size));
    }

    default DoubleStream doubles() {
        return DoubleStream.generate(() -> nextDouble());
    }

    default DoubleStream doubles(long size) {
        return doubles().limit(checkSize(size));
    }

    default DoubleStream doubles(double origin, double bound) {
        requireRange(origin < bound);
        return DoubleStream.generate(() -> nextDouble(origin, bound));
    }

    default DoubleStream doubles(long size, double origin, double bound) {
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
