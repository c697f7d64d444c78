package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.zone.ZoneRules;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeText;

/** How far a clock is ahead of UTC, up to 18 hours either way. */
public final class ZoneOffset extends ZoneId
        implements TemporalAccessor, TemporalAdjuster, Comparable<ZoneOffset>, Serializable {
    private static final int MOST_SECONDS = 18 * 3_600;
    private static final int QUARTER = 15 * 60;
    /** The usual offsets are made once, since programs compare them by ==. */
    private static final ZoneOffset[] BY_QUARTER = new ZoneOffset[2 * MOST_SECONDS / QUARTER + 1];

    public static final ZoneOffset UTC = ofTotalSeconds(0);
    public static final ZoneOffset MIN = ofTotalSeconds(-MOST_SECONDS);
    public static final ZoneOffset MAX = ofTotalSeconds(MOST_SECONDS);

    private final int seconds;

    private ZoneOffset(int seconds) {
        this.seconds = seconds;
    }

    /** Takes Z, +h, +hh, +hhmm, +hh:mm, +hhmmss and +hh:mm:ss. */
    public static ZoneOffset of(String id) {
        if (id.equals("Z")) {
            return UTC;
        }
        String text = id.length() == 2 ? id.charAt(0) + "0" + id.charAt(1) : id;
        int stride = text.length() % 3 == 0 ? 3 : 2;
        if (text.length() < 3 || text.length() > 9 || stride == 2 && text.length() % 2 == 0) {
            throw invalid("invalid format", text);
        }
        int[] parts = new int[3];
        for (int part = 0, at = 1; at < text.length(); part++, at += stride) {
            if (part > 0 && stride == 3 && text.charAt(at - 1) != ':') {
                throw invalid("colon not found when expected", text);
            }
            parts[part] = TimeText.twoAt(text, at);
            if (parts[part] < 0) {
                throw invalid("non numeric characters found", text);
            }
        }
        int sign = TimeText.signAt(text, 0);
        if (sign == 0) {
            throw invalid("plus/minus not found when expected", text);
        }
        return ofHoursMinutesSeconds(sign * parts[0], sign * parts[1], sign * parts[2]);
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutes(hours, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofHoursMinutesSeconds(hours, minutes, 0);
    }

    public static ZoneOffset ofHoursMinutesSeconds(int hours, int minutes, int seconds) {
        checkPart("hours", hours, 18);
        if ((long) hours * minutes < 0 || (long) hours * seconds < 0) {
            String sign = hours > 0 ? "positive" : "negative";
            throw new DateTimeException("Zone offset minutes and seconds must be " + sign + " because hours is "
                    + sign);
        }
        if ((long) minutes * seconds < 0) {
            throw new DateTimeException("Zone offset minutes and seconds must have the same sign");
        }
        return ofTotalSeconds(3_600 * hours + 60 * checkPart("minutes", minutes, 59)
                + checkPart("seconds", seconds, 59));
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (seconds < -MOST_SECONDS || seconds > MOST_SECONDS) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        if (seconds % QUARTER != 0) {
            return new ZoneOffset(seconds);
        }
        int index = (seconds + MOST_SECONDS) / QUARTER;
        return BY_QUARTER[index] != null ? BY_QUARTER[index] : (BY_QUARTER[index] = new ZoneOffset(seconds));
    }

    public static ZoneOffset from(TemporalAccessor temporal) {
        return Refusals.obtaining("ZoneOffset", temporal, () -> ofTotalSeconds(temporal.get(OFFSET_SECONDS)));
    }

    public int getTotalSeconds() {
        return seconds;
    }

    public String getId() {
        return seconds == 0 ? "Z" : TimeText.offset(seconds, ":", seconds % 60 == 0 ? 2 : 3);
    }

    public ZoneRules getRules() {
        return ZoneRules.of(this);
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == OFFSET_SECONDS : field != null && field.isSupportedBy(this);
    }

    public long getLong(TemporalField field) {
        if (field instanceof ChronoField && field != OFFSET_SECONDS) {
            throw Refusals.of(field);
        }
        return field == OFFSET_SECONDS ? seconds : field.getFrom(this);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(OFFSET_SECONDS, seconds);
    }

    /** The east comes first, as noon does. */
    public int compareTo(ZoneOffset other) {
        return other.seconds - seconds;
    }

    public boolean equals(Object other) {
        return other instanceof ZoneOffset that && compareTo(that) == 0;
    }

    public int hashCode() {
        return seconds;
    }

    private static DateTimeException invalid(String fault, String id) {
        return new DateTimeException("Invalid ID for ZoneOffset, " + fault + ": " + id);
    }

    private static int checkPart(String part, int value, int most) {
        if (value < -most || value > most) {
            throw new DateTimeException("Zone offset " + part + " not in valid range: value " + value
                    + " is not in the range " + -most + " to " + most);
        }
        return value;
    }
}
