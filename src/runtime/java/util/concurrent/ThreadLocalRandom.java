package java.util.concurrent;

import java.util.Random;

/** The one thread's shared Random, which cannot be seeded. */
public class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom CURRENT = new ThreadLocalRandom();
    /** False while the constructor of Random, which may set the seed, is running. */
    private final boolean constructed;

    private ThreadLocalRandom() {
        constructed = true;
    }

    public static ThreadLocalRandom current() {
        return CURRENT;
    }

    public void setSeed(long seed) {
        if (constructed) {
            throw new UnsupportedOperationException();
        }
        super.setSeed(seed);
    }
}
