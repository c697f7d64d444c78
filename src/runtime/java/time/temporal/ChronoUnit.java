package java.time.temporal;

import java.time.Duration;
import mjc.runtime.time.Days;

/** The standard units. A year is taken as the mean Gregorian one. */
public enum ChronoUnit implements TemporalUnit {
    NANOS("Nanos", 0, 1),
    MICROS("Micros", 0, 1_000),
    MILLIS("Millis", 0, 1_000_000),
    SECONDS("Seconds", 1, 0),
    MINUTES("Minutes", 60, 0),
    HOURS("Hours", 3_600, 0),
    HALF_DAYS("HalfDays", Days.SECONDS / 2, 0),
    DAYS("Days", Days.SECONDS, 0),
    WEEKS("Weeks", 7 * Days.SECONDS, 0),
    MONTHS("Months", ChronoUnit.YEAR / 12, 0),
    YEARS("Years", ChronoUnit.YEAR, 0),
    DECADES("Decades", 10 * ChronoUnit.YEAR, 0),
    CENTURIES("Centuries", 100 * ChronoUnit.YEAR, 0),
    MILLENNIA("Millennia", 1_000 * ChronoUnit.YEAR, 0),
    ERAS("Eras", 1_000_000_000 * ChronoUnit.YEAR, 0),
    FOREVER("Forever", Long.MAX_VALUE, 999_999_999);

    private static final long YEAR = 146_097L * Days.SECONDS / 400;

    private final String title;
    private final Duration duration;

    ChronoUnit(String title, long seconds, int nanos) {
        this.title = title;
        duration = Duration.ofSeconds(seconds, nanos);
    }

    public Duration getDuration() {
        return duration;
    }

    public boolean isDurationEstimated() {
        return !isTimeBased();
    }

    public boolean isDateBased() {
        return !isTimeBased() && this != FOREVER;
    }

    public boolean isTimeBased() {
        return ordinal() < DAYS.ordinal();
    }

    public boolean isSupportedBy(Temporal temporal) {
        return temporal.isSupported(this);
    }

    public <R extends Temporal> R addTo(R temporal, long amount) {
        return (R) temporal.plus(amount, this);
    }

    public long between(Temporal start, Temporal end) {
        return start.until(end, this);
    }

    public String toString() {
        return title;
    }
}
