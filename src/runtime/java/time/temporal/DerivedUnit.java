package java.time.temporal;

import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;

/** A unit of IsoFields. The functions add it to a date, and count it between two. */
record DerivedUnit(String title, Duration getDuration, BiFunction<Temporal, Long, Temporal> adder,
        ToLongBiFunction<Temporal, Temporal> counter) implements TemporalUnit {
    public boolean isDurationEstimated() {
        return true;
    }

    public boolean isDateBased() {
        return true;
    }

    public boolean isTimeBased() {
        return false;
    }

    public <R extends Temporal> R addTo(R temporal, long amount) {
        return (R) adder.apply(temporal, amount);
    }

    public long between(Temporal start, Temporal end) {
        return counter.applyAsLong(start, end);
    }

    public String toString() {
        return title;
    }
}
