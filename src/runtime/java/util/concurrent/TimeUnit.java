package java.util.concurrent;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** Converts durations. A result is rounded towards zero, and one that does not fit a long is the nearest that does. */
public enum TimeUnit {
    NANOSECONDS(1),
    MICROSECONDS(1_000),
    MILLISECONDS(1_000_000),
    SECONDS(1_000_000_000),
    MINUTES(60 * 1_000_000_000L),
    HOURS(3_600 * 1_000_000_000L),
    DAYS(86_400 * 1_000_000_000L);

    private final long nanoseconds;

    TimeUnit(long nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    public long convert(long duration, TimeUnit unit) {
        if (unit.nanoseconds <= nanoseconds) {
            return duration / (nanoseconds / unit.nanoseconds);
        }
        long factor = unit.nanoseconds / nanoseconds;
        long longest = Long.MAX_VALUE / factor;
        return duration > longest ? Long.MAX_VALUE : duration < -longest ? Long.MIN_VALUE : duration * factor;
    }

    public long toNanos(long duration) {
        return NANOSECONDS.convert(duration, this);
    }

    public long toMicros(long duration) {
        return MICROSECONDS.convert(duration, this);
    }

    public long toMillis(long duration) {
        return MILLISECONDS.convert(duration, this);
    }

    public long toSeconds(long duration) {
        return SECONDS.convert(duration, this);
    }

    public long toMinutes(long duration) {
        return MINUTES.convert(duration, this);
    }

    public long toHours(long duration) {
        return HOURS.convert(duration, this);
    }

    public long toDays(long duration) {
        return DAYS.convert(duration, this);
    }

    public long convert(Duration duration) {
        Duration size = duration.abs();
        long whole = convert(size.getSeconds(), SECONDS);
        long sum = whole + Math.min(convert(size.getNano(), NANOSECONDS), Long.MAX_VALUE - whole);
        return duration.isNegative() ? (sum == Long.MAX_VALUE ? Long.MIN_VALUE : -sum) : sum;
    }

    public void sleep(long duration) throws InterruptedException {
        if (duration > 0) {
            Thread.sleep(toMillis(duration), (int) (toNanos(duration) % MILLISECONDS.nanoseconds));
        }
    }

    public ChronoUnit toChronoUnit() {
        return this == DAYS ? ChronoUnit.DAYS : ChronoUnit.values()[ordinal()];
    }

    public static TimeUnit of(ChronoUnit unit) {
        for (TimeUnit own : values()) {
            if (own.toChronoUnit() == unit) {
                return own;
            }
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + unit);
    }
}
