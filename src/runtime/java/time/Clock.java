package java.time;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A source of the present moment, with a zone. A test can pass a fixed one to any method now. */
public abstract class Clock {
    protected Clock() {}

    public abstract ZoneId getZone();

    public abstract Clock withZone(ZoneId zone);

    public abstract Instant instant();

    public static Clock systemUTC() {
        return system(ZoneOffset.UTC);
    }

    public static Clock systemDefaultZone() {
        return system(ZoneId.systemDefault());
    }

    public static Clock system(ZoneId zone) {
        return new Reading(Instant::now, zone, other -> "SystemClock[" + other + "]");
    }

    public static Clock fixed(Instant instant, ZoneId zone) {
        Objects.requireNonNull(instant, "fixedInstant");
        return new Reading(() -> instant, zone, other -> "FixedClock[" + instant + "," + other + "]");
    }

    public static Clock offset(Clock base, Duration ahead) {
        return ahead.isZero() ? base : derived("Offset", base, ahead, instant -> instant.plus(ahead));
    }

    public static Clock tickMillis(ZoneId zone) {
        return tick(system(zone), Duration.ofMillis(1));
    }

    public static Clock tickSeconds(ZoneId zone) {
        return tick(system(zone), Duration.ofSeconds(1));
    }

    public static Clock tickMinutes(ZoneId zone) {
        return tick(system(zone), Duration.ofMinutes(1));
    }

    public static Clock tick(Clock base, Duration tick) {
        long nanos = tick.toNanos();
        if (nanos < 0 || nanos % 1_000_000 != 0 && Duration.BILLION % nanos != 0) {
            throw new IllegalArgumentException(nanos < 0
                    ? "Tick duration must not be negative" : "Invalid tick duration");
        }
        long millis = Math.max(tick.toMillis(), 1);
        return nanos <= 1 ? base : derived("Tick", base, tick, instant -> nanos % 1_000_000 != 0
                ? instant.minusNanos(instant.getNano() % nanos)
                : Instant.ofEpochMilli(Math.floorDiv(instant.toEpochMilli(), millis) * millis));
    }

    public long millis() {
        return instant().toEpochMilli();
    }

    private static Clock derived(String kind, Clock base, Duration amount, UnaryOperator<Instant> change) {
        return new Reading(() -> change.apply(base.instant()), base.getZone(), zone ->
                kind + "Clock[" + base.withZone(zone) + "," + amount + "]");
    }

    /** Two are equal if their descriptions are. */
    private static final class Reading extends Clock {
        private final Supplier<Instant> source;
        private final ZoneId zone;
        private final Function<ZoneId, String> description;

        Reading(Supplier<Instant> source, ZoneId zone, Function<ZoneId, String> description) {
            this.source = source;
            this.zone = Objects.requireNonNull(zone, "zone");
            this.description = description;
        }

        public ZoneId getZone() {
            return zone;
        }

        public Clock withZone(ZoneId other) {
            return new Reading(source, other, description);
        }

        public Instant instant() {
            return source.get();
        }

        public boolean equals(Object other) {
            return other instanceof Reading && toString().equals(other.toString());
        }

        public int hashCode() {
            return toString().hashCode();
        }

        public String toString() {
            return description.apply(zone);
        }
    }
}
