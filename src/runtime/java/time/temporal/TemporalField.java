package java.time.temporal;

import java.time.format.ResolverStyle;
import java.util.Map;

/** A numbered part of a date or time, such as the month of the year. */
public interface TemporalField {
    TemporalUnit getBaseUnit();

    TemporalUnit getRangeUnit();

    ValueRange range();

    boolean isDateBased();

    boolean isTimeBased();

    boolean isSupportedBy(TemporalAccessor temporal);

    ValueRange rangeRefinedBy(TemporalAccessor temporal);

    long getFrom(TemporalAccessor temporal);

    <R extends Temporal> R adjustInto(R temporal, long value);

    /** Makes a date or time of parsed fields, and takes those out of the map. Null if this field cannot. */
    default TemporalAccessor resolve(Map<TemporalField, Long> fields, TemporalAccessor parsed, ResolverStyle style) {
        return null;
    }
}
