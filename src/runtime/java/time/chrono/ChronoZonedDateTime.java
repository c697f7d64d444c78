package java.time.chrono;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;

/** A date with a time, in a zone. */
public interface ChronoZonedDateTime<D extends ChronoLocalDate> extends Temporal, Comparable<ChronoZonedDateTime<?>> {
    ChronoLocalDateTime<D> toLocalDateTime();

    ZoneOffset getOffset();

    ZoneId getZone();

    String format(DateTimeFormatter formatter);

    default D toLocalDate() {
        return toLocalDateTime().toLocalDate();
    }

    default LocalTime toLocalTime() {
        return toLocalDateTime().toLocalTime();
    }

    default long toEpochSecond() {
        return toLocalDateTime().toEpochSecond(getOffset());
    }

    default Instant toInstant() {
        return toLocalDateTime().toInstant(getOffset());
    }

    /** The same moment is ordered by its local time, and then by its zone's name. */
    default int compareTo(ChronoZonedDateTime<?> other) {
        int order = toInstant().compareTo(other.toInstant());
        order = order != 0 ? order : toLocalDateTime().compareTo(other.toLocalDateTime());
        return order != 0 ? order : getZone().getId().compareTo(other.getZone().getId());
    }

    default boolean isAfter(ChronoZonedDateTime<?> other) {
        return toInstant().compareTo(other.toInstant()) > 0;
    }

    default boolean isBefore(ChronoZonedDateTime<?> other) {
        return toInstant().compareTo(other.toInstant()) < 0;
    }

    default boolean isEqual(ChronoZonedDateTime<?> other) {
        return toInstant().compareTo(other.toInstant()) == 0;
    }
}
