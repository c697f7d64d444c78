package mjc.runtime;

/** How one of the host's time zones sets its clocks at some moment. */
public final class HostZone {
    private static final int LONGEST_ABBREVIATION = 16;

    /** In seconds ahead of UTC, daylight saving included. */
    public final int offset;
    public final boolean isDaylightSaving;
    /** Such as CEST, or +03 where the zone has no letters. */
    public final String abbreviation;

    private HostZone(int[] answer, int letters) {
        offset = answer[0];
        isDaylightSaving = answer[1] != 0;
        char[] text = new char[letters];
        for (int index = 0; index < letters; index++) {
            text[index] = (char) answer[2 + index];
        }
        abbreviation = Machine.stringOf(text);
    }

    /** Null if the host has no zone of exactly that name, such as Europe/Amsterdam. */
    public static HostZone at(String name, long epochSecond) {
        int[] answer = new int[2 + LONGEST_ABBREVIATION];
        int letters = Machine.zoneTime(Machine.textOf(name), name.length(), epochSecond, Machine.elementsOf(answer));
        return letters < 0 ? null : new HostZone(answer, letters);
    }

    public static boolean exists(String name) {
        return at(name, 0) != null;
    }

    /** The name of the local zone. One that has none is called by its offset, as in GMT+01:00. */
    public static String localName() {
        return Host.fact(Host.ZONE, "UTC");
    }

    public static String[] names() {
        return Host.list(Host.ZONES);
    }
}
