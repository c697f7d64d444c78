package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import mjc.runtime.time.Refusals;

/** A Year or a YearMonth: its first day, of which only the fields and units from some size upwards can be used. */
abstract class DatePrefix<T extends DatePrefix<T>> implements Movable<T>, Comparable<T> {
    final LocalDate firstDay;
    private final ChronoUnit smallestUnit;

    DatePrefix(LocalDate firstDay, ChronoUnit smallestUnit) {
        this.firstDay = firstDay;
        this.smallestUnit = smallestUnit;
    }

    /** The value of this same kind in which a date or the like lies. */
    abstract T around(TemporalAccessor temporal);

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField
                ? isSupported(field.getBaseUnit()) : field != null && field.isSupportedBy(this);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit known ? known.isDateBased() && known.ordinal() >= smallestUnit.ordinal()
                : unit != null && unit.isSupportedBy(this);
    }

    public ValueRange range(TemporalField field) {
        return field instanceof ChronoField ? firstDay.range(own(field)) : field.rangeRefinedBy(this);
    }

    public long getLong(TemporalField field) {
        return field instanceof ChronoField ? firstDay.getLong(own(field)) : field.getFrom(this);
    }

    public T with(TemporalField field, long value) {
        return field instanceof ChronoField
                ? around(firstDay.with(own(field), value)) : field.adjustInto((T) this, value);
    }

    public T plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? around(firstDay.plus(amount, own(unit))) : unit.addTo((T) this, amount);
    }

    public T plusYears(long amount) {
        return plus(amount, ChronoUnit.YEARS);
    }

    public T minusYears(long amount) {
        return minus(amount, ChronoUnit.YEARS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        T end = around(endExclusive);
        return unit instanceof ChronoUnit ? firstDay.until(end.firstDay, own(unit)) : unit.between(this, end);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int compareTo(T other) {
        return firstDay.compareTo(other.firstDay);
    }

    public boolean isAfter(T other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(T other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof DatePrefix<?> that && smallestUnit == that.smallestUnit
                && firstDay.equals(that.firstDay);
    }

    /** The values that Java gives, so that hash collections show its order. */
    public int hashCode() {
        return firstDay.getYear() ^ (smallestUnit == ChronoUnit.YEARS ? 0 : firstDay.getMonthValue() << 27);
    }

    private TemporalField own(TemporalField field) {
        if (!isSupported(field)) {
            throw Refusals.of(field);
        }
        return field;
    }

    private TemporalUnit own(TemporalUnit unit) {
        if (!isSupported(unit)) {
            throw Refusals.of(unit);
        }
        return unit;
    }
}
