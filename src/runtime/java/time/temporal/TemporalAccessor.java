package java.time.temporal;

import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeFormatting;

/** A date, a time or a part of one, whose fields can be read. */
public interface TemporalAccessor extends TimeFormatting {
    boolean isSupported(TemporalField field);

    long getLong(TemporalField field);

    default ValueRange range(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.rangeRefinedBy(this);
        }
        if (!isSupported(field)) {
            throw Refusals.of(field);
        }
        return field.range();
    }

    default int get(TemporalField field) {
        ValueRange range = field instanceof DerivedField ? field.range() : range(field);
        if (!range.isIntValue()) {
            throw new UnsupportedTemporalTypeException("Invalid field '" + field
                    + "' for get() method, use getLong() instead");
        }
        return range.checkValidIntValue(getLong(field), field);
    }

    default <R> R query(TemporalQuery<R> query) {
        return query instanceof TemporalQueries.OwnZone ? null : query.queryFrom(this);
    }
}
