package java.time.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.util.Locale;

/** The state of formatting one value. */
final class Writing {
    final StringBuilder text = new StringBuilder();
    final TemporalAccessor value;
    final Locale locale;
    private final ZoneId givenZone;
    int optionalDepth;

    /** A moment is shown as it is in the formatter's zone, if that has one. */
    Writing(TemporalAccessor value, Locale locale, ZoneId zone) {
        this.value = zone != null && value.isSupported(ChronoField.INSTANT_SECONDS)
                ? Instant.from(value).atZone(zone) : value;
        this.locale = locale;
        givenZone = zone;
    }

    /** Null for a field that is missing in an optional section. Elsewhere that is an exception. */
    Long get(TemporalField field) {
        return optionalDepth > 0 && !value.isSupported(field) ? null : (Long) value.getLong(field);
    }

    /** Likewise for the zone. */
    ZoneId zone(TemporalQuery<ZoneId> query) {
        ZoneId zone = givenZone != null ? givenZone : value.query(query);
        if (zone == null && optionalDepth == 0) {
            throw new DateTimeException("Unable to extract ZoneId from temporal " + value);
        }
        return zone;
    }

    boolean add(String piece) {
        text.append(piece);
        return true;
    }
}
