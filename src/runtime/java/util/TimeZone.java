package java.util;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import mjc.runtime.HostZone;
import mjc.runtime.time.TimeText;
import mjc.runtime.time.Zone;
import mjc.runtime.time.ZoneNames;

/** A time zone, as Calendar and DateFormat take it. Offsets are in milliseconds. */
public class TimeZone implements Cloneable, Serializable {
    public static final int SHORT = 0;
    public static final int LONG = 1;

    /** Before the start of 1900 a zone has its present standard offset, and not the local mean time. */
    private static final long FIRST_SECOND = -2_208_988_800L;

    private final String id;
    private final Zone zone;

    private TimeZone(String id, Zone zone) {
        this.id = id;
        this.zone = zone;
    }

    public static TimeZone getDefault() {
        return Zone.chosenDefault != null ? Zone.chosenDefault : getTimeZone(HostZone.localName());
    }

    public static void setDefault(TimeZone zone) {
        Zone.chosenDefault = zone;
    }

    public static String[] getAvailableIDs() {
        return HostZone.names();
    }

    public static String[] getAvailableIDs(int rawOffset) {
        return Arrays.stream(getAvailableIDs()).filter(id ->
                getTimeZone(id).getRawOffset() == rawOffset).toArray(String[]::new);
    }

    public static TimeZone getTimeZone(ZoneId zone) {
        return getTimeZone(zone.equals(ZoneOffset.UTC) ? "UTC" : zone instanceof ZoneOffset
                ? "GMT" + zone : zone.getId());
    }

    /** Java prescribes GMT for a name that it does not understand. */
    public static TimeZone getTimeZone(String id) {
        String meant = unabbreviated(id);
        Zone zone = Zone.named(TimeText.signAt(meant, 0) != 0 ? id : meant);
        if (zone != null) {
            return new TimeZone(id, zone);
        }
        int sign = id.startsWith("GMT") ? TimeText.signAt(id, 3) : 0;
        int minutes = sign == 0 ? -1 : minutesOf(id.substring(4));
        return minutes < 0 ? getTimeZone("GMT") : new TimeZone("GMT" + id.charAt(3)
                + TimeText.offset(60 * minutes, ":", 2).substring(1), Zone.fixed(60 * sign * minutes));
    }

    public String getID() {
        return id;
    }

    public ZoneId toZoneId() {
        return ZoneId.of(unabbreviated(id));
    }

    public int getRawOffset() {
        return 1_000 * zone.standardOffsetAt(now());
    }

    public int getOffset(long millis) {
        long second = Math.floorDiv(millis, 1_000);
        return second < FIRST_SECOND ? getRawOffset() : 1_000 * zone.offsetAt(second);
    }

    public int getDSTSavings() {
        return 1_000 * zone.savingAfter(now());
    }

    public boolean useDaylightTime() {
        return getDSTSavings() != 0;
    }

    public boolean observesDaylightTime() {
        return useDaylightTime();
    }

    public boolean inDaylightTime(Date date) {
        return savingAt(date.getTime()) != 0;
    }

    public final String getDisplayName() {
        return getDisplayName(false, LONG);
    }

    public final String getDisplayName(Locale locale) {
        return getDisplayName(false, LONG, locale);
    }

    public final String getDisplayName(boolean isSummer, int style) {
        return getDisplayName(isSummer, style, Locale.getDefault());
    }

    public String getDisplayName(boolean isSummer, int style, Locale locale) {
        if (style != SHORT && style != LONG) {
            throw new IllegalArgumentException("Illegal style: " + style);
        }
        return ZoneNames.of(id, zone, isSummer, style == LONG, locale);
    }

    public Object clone() {
        return new TimeZone(id, zone);
    }

    public boolean equals(Object other) {
        return other instanceof TimeZone that && id.equals(that.id);
    }

    public int hashCode() {
        return id.hashCode();
    }

    public String toString() {
        return "java.util.TimeZone[id=\"" + id + "\",offset=" + getRawOffset() + ",dstSavings=" + getDSTSavings() + "]";
    }

    int savingAt(long millis) {
        long second = Math.floorDiv(millis, 1_000);
        return second < FIRST_SECOND ? 0 : 1_000 * (zone.offsetAt(second) - zone.standardOffsetAt(second));
    }

    /** A time that the clocks show twice is taken as the second. */
    int offsetOnClock(long clockMillis) {
        long second = Math.floorDiv(clockMillis, 1_000);
        return second < FIRST_SECOND ? getRawOffset() : 1_000 * zone.offsetOnClock(second, true);
    }

    private static long now() {
        return System.currentTimeMillis() / 1_000;
    }

    private static String unabbreviated(String id) {
        String[] pairs = id.length() == 3 ? Zone.shortIds() : new String[0];
        for (int index = 0; index < pairs.length; index += 2) {
            if (pairs[index].equals(id)) {
                return pairs[index + 1];
            }
        }
        return id;
    }

    /** Reads h, hh, hmm, hhmm, h:mm and hh:mm. Anything else gives -1. */
    private static int minutesOf(String text) {
        int colon = text.indexOf(':');
        String digits = colon > 0 && colon == text.length() - 3 ? text.replace(":", "") : text;
        if (digits.isEmpty() || digits.length() > 4 || TimeText.endOfDigits(digits, 0) < digits.length()) {
            return -1;
        }
        int value = Integer.parseInt(digits) * (digits.length() <= 2 ? 100 : 1);
        return value / 100 > 23 || value % 100 > 59 ? -1 : value / 100 * 60 + value % 100;
    }
}
