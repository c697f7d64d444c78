package java.util;

import java.util.random.RandomGenerator;

/** SplitMix64: a counter with an odd stride, whose bits are mixed. A seed gives the same numbers here as in Java. */
public final class SplittableRandom implements RandomGenerator {
    private static final long GOLDEN_STRIDE = 0x9E3779B97F4A7C15L;
    private final long stride;
    private long counter;

    public SplittableRandom() {
        this(new Random().nextLong());
    }

    public SplittableRandom(long seed) {
        this(seed, GOLDEN_STRIDE);
    }

    private SplittableRandom(long seed, long stride) {
        this.counter = seed;
        this.stride = stride;
    }

    public int nextInt() {
        long mixed = mix(counter += stride, 33, 0x62A9D9ED799705F5L);
        return (int) (mix(mixed, 28, 0xCB24D0A5C88C35B3L) >>> 32);
    }

    public long nextLong() {
        long mixed = mix(counter += stride, 30, 0xBF58476D1CE4E5B9L);
        return mix(mix(mixed, 27, 0x94D049BB133111EBL), 31, 1);
    }

    /** A stride whose neighbouring bits seldom differ mixes badly, so such a one has every other bit flipped. */
    public SplittableRandom split() {
        long seed = nextLong();
        long mixed = mix(counter += stride, 33, 0xFF51AFD7ED558CCDL);
        long odd = mix(mix(mixed, 33, 0xC4CEB9FE1A85EC53L), 33, 1) | 1;
        return new SplittableRandom(seed, Long.bitCount(odd ^ odd >>> 1) < 24 ? odd ^ 0xAAAAAAAAAAAAAAAAL : odd);
    }

    private static long mix(long bits, int shift, long factor) {
        return (bits ^ bits >>> shift) * factor;
    }
}
