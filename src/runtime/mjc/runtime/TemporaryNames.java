package mjc.runtime;

import java.util.Random;

/** The names of temporary files. All runs draw the same, to take the same cycles. One that is taken is skipped. */
public final class TemporaryNames {
    private static final Random DIGITS = new Random(0);

    private TemporaryNames() {}

    public static String draw(String prefix, String suffix) {
        return prefix + (DIGITS.nextLong() >>> 1) + suffix;
    }
}
