package java.util;

import java.util.random.RandomGenerator;

/** Another generator, where a Random is asked for. */
final class BorrowedRandom extends Random {
    /** Null while the constructor of Random, which sets the seed, is running. */
    private final RandomGenerator source;

    BorrowedRandom(RandomGenerator source) {
        this.source = Objects.requireNonNull(source);
    }

    public void setSeed(long seed) {
        if (source != null) {
            throw new UnsupportedOperationException();
        }
    }

    protected int next(int bits) {
        return source.nextInt() >>> Integer.SIZE - bits;
    }

    public void nextBytes(byte[] bytes) {
        source.nextBytes(bytes);
    }

    public boolean nextBoolean() {
        return source.nextBoolean();
    }

    public int nextInt(int bound) {
        return source.nextInt(bound);
    }

    public long nextLong() {
        return source.nextLong();
    }

    public double nextDouble() {
        return source.nextDouble();
    }
}
