package java.time.temporal;

import static java.time.temporal.ChronoField.*;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The standard questions. Each answers null if a value lacks what is asked for. */
public final class TemporalQueries {
    private static final TemporalQuery<ZoneId> OWN_ZONE = new OwnZone();

    private TemporalQueries() {}

    /** A zone that the value holds as such; an offset alone does not count. */
    public static TemporalQuery<ZoneId> zoneId() {
        return OWN_ZONE;
    }

    public static TemporalQuery<ZoneId> zone() {
        return value -> value.query(OWN_ZONE) != null ? value.query(OWN_ZONE) : value.query(offset());
    }

    public static TemporalQuery<ZoneOffset> offset() {
        return value -> value.isSupported(OFFSET_SECONDS) ? ZoneOffset.from(value) : null;
    }

    public static TemporalQuery<LocalDate> localDate() {
        return value -> value.isSupported(EPOCH_DAY) ? LocalDate.from(value) : null;
    }

    public static TemporalQuery<LocalTime> localTime() {
        return value -> value.isSupported(NANO_OF_DAY) ? LocalTime.from(value) : null;
    }

    /** No field can tell this, so the value must answer itself. */
    static final class OwnZone implements TemporalQuery<ZoneId> {
        public ZoneId queryFrom(TemporalAccessor temporal) {
            return temporal.query(this);
        }
    }
}
