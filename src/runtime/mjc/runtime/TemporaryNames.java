package mjc.runtime;

import java.util.Random;

/** The names of temporary files. One that is taken is simply drawn again. */
public final class TemporaryNames {
    private static final Random DIGITS = new Random();

    private TemporaryNames() {}

    public static String draw(String prefix, String suffix) {
        return prefix + (DIGITS.nextLong() >>> 1) + suffix;
    }
}
