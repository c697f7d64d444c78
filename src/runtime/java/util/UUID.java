package java.util;

/** A 128-bit identifier. The random ones are not fit for secrets. */
public final class UUID implements java.io.Serializable, Comparable<UUID> {
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    public static UUID randomUUID() {
        Random random = java.util.concurrent.ThreadLocalRandom.current();
        return new UUID(random.nextLong() & ~0xF000L | 0x4000L, random.nextLong() >>> 2 | Long.MIN_VALUE);
    }

    public static UUID fromString(String text) {
        String[] groups = mjc.runtime.PlainPatterns.split(text, "-", -1);
        if (groups.length != 5) {
            throw new IllegalArgumentException("Invalid UUID string: " + text);
        }
        long high = parse(groups[0], 8) << 32 | parse(groups[1], 4) << 16 | parse(groups[2], 4);
        return new UUID(high, parse(groups[3], 4) << 48 | parse(groups[4], 12));
    }

    public long getMostSignificantBits() {
        return high;
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public int version() {
        return (int) high >> 12 & 15;
    }

    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }

    public boolean equals(Object other) {
        return other instanceof UUID that && high == that.high && low == that.low;
    }

    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    public String toString() {
        return String.join("-", hex(high >> 32, 8), hex(high >> 16, 4), hex(high, 4), hex(low >> 48, 4), hex(low, 12));
    }

    private static long parse(String group, int digits) {
        return Long.parseLong(group, 16) & (1L << 4 * digits) - 1;
    }

    private static String hex(long bits, int digits) {
        return HexFormat.of().toHexDigits(bits, digits);
    }
}
