package java.time.temporal;

/** A date or time from which others can be reached, by setting fields and adding amounts. */
public interface Temporal extends TemporalAccessor {
    boolean isSupported(TemporalUnit unit);

    Temporal with(TemporalField field, long value);

    Temporal plus(long amount, TemporalUnit unit);

    long until(Temporal end, TemporalUnit unit);

    default Temporal with(TemporalAdjuster adjuster) {
        return adjuster.adjustInto(this);
    }

    default Temporal plus(TemporalAmount amount) {
        return amount.addTo(this);
    }

    default Temporal minus(TemporalAmount amount) {
        return amount.subtractFrom(this);
    }

    /** In two steps if need be, since the least long has no negation. */
    default Temporal minus(long amount, TemporalUnit unit) {
        return amount == -amount && amount != 0 ? minus(amount + 1, unit).plus(1, unit) : plus(-amount, unit);
    }
}
