package mjc.runtime.time;

import java.time.Instant;
import java.time.ZoneId;
import java.util.TimeZone;
import mjc.runtime.HostZone;

/** The clocks of a time zone: one of the host's, or a fixed offset. Offsets and moments are in seconds. */
public final class Zone {
    /** Summer time, where it is kept, has started and ended within a year of such steps. */
    private static final int STEP = 20 * Days.SECONDS;
    private static final int STEPS_IN_YEAR = 19;
    /** What TimeZone takes for short, and the zones that are meant. */
    private static final String SHORT_IDS = "ACT Australia/Darwin AET Australia/Sydney "
            + "AGT America/Argentina/Buenos_Aires ART Africa/Cairo AST America/Anchorage BET America/Sao_Paulo "
            + "BST Asia/Dhaka CAT Africa/Harare CNT America/St_Johns CST America/Chicago CTT Asia/Shanghai "
            + "EAT Africa/Addis_Ababa ECT Europe/Paris EST -05:00 HST -10:00 IET America/Indiana/Indianapolis "
            + "IST Asia/Kolkata JST Asia/Tokyo MIT Pacific/Apia MST -07:00 NET Asia/Yerevan NST Pacific/Auckland "
            + "PLT Asia/Karachi PNT America/Phoenix PRT America/Puerto_Rico PST America/Los_Angeles "
            + "SST Pacific/Guadalcanal VST Asia/Ho_Chi_Minh";

    /** What TimeZone.setDefault was given; until then the default is the host's. */
    public static TimeZone chosenDefault;

    /** Null for a fixed offset. */
    public final String name;
    private final int fixedOffset;

    private Zone(String name, int fixedOffset) {
        this.name = name;
        this.fixedOffset = fixedOffset;
    }

    /** The zone behind a ZoneId, whose name is enough unless it is an offset. */
    public static Zone of(ZoneId id) {
        Zone known = named(id.getId());
        return known != null ? known : fixed(id.getRules().getOffset(Instant.EPOCH).getTotalSeconds());
    }

    public static Zone fixed(int offset) {
        return new Zone(null, offset);
    }

    /** Null if there is none. The universal ones are known even to a host that has no zones. */
    public static Zone named(String name) {
        return switch (name) {
            case "UTC", "GMT", "Etc/UTC", "Etc/GMT" -> fixed(0);
            default -> HostZone.exists(name) ? new Zone(name, 0) : null;
        };
    }

    /** Each short name, followed by what it stands for. */
    public static String[] shortIds() {
        return SHORT_IDS.split(" ");
    }

    public int offsetAt(long second) {
        return name == null ? fixedOffset : HostZone.at(name, second).offset;
    }

    /** Without daylight saving: the offset at the last time before that had none. */
    public int standardOffsetAt(long second) {
        if (name == null) {
            return fixedOffset;
        }
        // Irish law calls the summer's time the standard one, and some hosts follow it. Java does not.
        return Math.min(offsetAt(second), name.equals("Europe/Dublin") ? 0 : lastWith(false, second).offset);
    }

    /** The most that daylight saving adds in the year that follows. */
    public int savingAfter(long second) {
        int saving = 0;
        for (int step = 0; step < STEPS_IN_YEAR; step++, second += STEP) {
            saving = Math.max(saving, offsetAt(second) - standardOffsetAt(second));
        }
        return saving;
    }

    /** The host's abbreviation for the standard or the summer time of the years before. Requires a name. */
    String abbreviationBefore(long second, boolean isSummer) {
        return lastWith(isSummer, second).abbreviation;
    }

    /**
     * The offset for a time on the zone's clocks. Where they are put back there are two, and either can be had.
     * Where they are put forward there is none, and the answer is the offset before the gap.
     */
    public int offsetOnClock(long clockSecond, boolean prefersLater) {
        int before = offsetAt(clockSecond - Days.SECONDS);
        int after = offsetAt(clockSecond + Days.SECONDS);
        return before != after && allows(clockSecond, after) && (prefersLater || !allows(clockSecond, before))
                ? after : before;
    }

    public boolean allows(long clockSecond, int offset) {
        return offsetAt(clockSecond - offset) == offset;
    }

    private HostZone lastWith(boolean isDaylightSaving, long second) {
        for (int step = 0; step < 10 * STEPS_IN_YEAR; step++) {
            HostZone state = HostZone.at(name, second - (long) step * STEP);
            if (state.isDaylightSaving == isDaylightSaving) {
                return state;
            }
        }
        return HostZone.at(name, second);
    }
}
