package java.time.temporal;

/** A way to get from one date or time to another, such as to the next Monday. */
@FunctionalInterface
public interface TemporalAdjuster {
    Temporal adjustInto(Temporal temporal);
}
