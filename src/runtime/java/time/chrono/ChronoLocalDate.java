package java.time.chrono;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A date without a time. The only calendar here is that of LocalDate. */
public interface ChronoLocalDate extends Temporal, TemporalAdjuster, Comparable<ChronoLocalDate> {
    long toEpochDay();

    boolean isLeapYear();

    int lengthOfMonth();

    int lengthOfYear();

    ChronoLocalDate with(TemporalField field, long value);

    ChronoLocalDate plus(long amount, TemporalUnit unit);

    ChronoLocalDateTime<?> atTime(LocalTime time);

    String format(DateTimeFormatter formatter);

    default boolean isAfter(ChronoLocalDate other) {
        return compareTo(other) > 0;
    }

    default boolean isBefore(ChronoLocalDate other) {
        return compareTo(other) < 0;
    }

    default boolean isEqual(ChronoLocalDate other) {
        return compareTo(other) == 0;
    }
}
