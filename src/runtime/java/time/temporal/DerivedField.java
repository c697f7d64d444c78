package java.time.temporal;

import java.time.LocalDate;
import java.util.function.ToLongFunction;
import mjc.runtime.time.Refusals;

/** A field that is computed from a whole date, and is set by adding its base unit. */
class DerivedField implements TemporalField {
    private final String title;
    private final TemporalUnit baseUnit;
    private final TemporalUnit rangeUnit;
    private final ValueRange range;
    private final ToLongFunction<LocalDate> reader;

    DerivedField(String title, TemporalUnit baseUnit, TemporalUnit rangeUnit, ValueRange range,
            ToLongFunction<LocalDate> reader) {
        this.title = title;
        this.baseUnit = baseUnit;
        this.rangeUnit = rangeUnit;
        this.range = range;
        this.reader = reader;
    }

    public TemporalUnit getBaseUnit() {
        return baseUnit;
    }

    public TemporalUnit getRangeUnit() {
        return rangeUnit;
    }

    public ValueRange range() {
        return range;
    }

    public boolean isDateBased() {
        return true;
    }

    public boolean isTimeBased() {
        return false;
    }

    public boolean isSupportedBy(TemporalAccessor temporal) {
        return temporal.isSupported(ChronoField.EPOCH_DAY);
    }

    public long getFrom(TemporalAccessor temporal) {
        return reader.applyAsLong(dateOf(temporal));
    }

    /** A range that varies is found by walking from the date, both ways, until the values start over. */
    public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
        LocalDate date = dateOf(temporal);
        return range.isFixed() ? range : ValueRange.of(farthest(date, -1), farthest(date, 1));
    }

    public <R extends Temporal> R adjustInto(R temporal, long value) {
        long present = getFrom(temporal);
        return (R) temporal.plus(range.checkValidValue(value, this) - present, baseUnit);
    }

    public String toString() {
        return title;
    }

    LocalDate dateOf(TemporalAccessor temporal) {
        if (!isSupportedBy(temporal)) {
            throw Refusals.of(this);
        }
        return LocalDate.from(temporal);
    }

    private long farthest(LocalDate date, int step) {
        long value = reader.applyAsLong(date);
        for (long next = value; (next - value) * step >= 0; next = reader.applyAsLong(date)) {
            value = next;
            date = date.plusDays(step);
        }
        return value;
    }
}
