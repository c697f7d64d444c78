package java.time;

import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** A Temporal whose changes give its own type. This and its two subinterfaces hold what the classes here share. */
interface Movable<T extends Temporal> extends Temporal {
    T with(TemporalField field, long value);

    T plus(long amount, TemporalUnit unit);

    default T with(TemporalAdjuster adjuster) {
        return (T) adjuster.adjustInto(this);
    }

    default T plus(TemporalAmount amount) {
        return (T) amount.addTo(this);
    }

    default T minus(TemporalAmount amount) {
        return (T) amount.subtractFrom(this);
    }

    default T minus(long amount, TemporalUnit unit) {
        return (T) Temporal.super.minus(amount, unit);
    }
}
