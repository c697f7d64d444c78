package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import mjc.runtime.time.Days;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeText;

/** A time on the clock, to the nanosecond. Adding to it wraps around at midnight. */
public final class LocalTime implements TimeParts<LocalTime>, TemporalAdjuster, Comparable<LocalTime>, Serializable {
    public static final LocalTime MIN = new LocalTime(0);
    public static final LocalTime MAX = new LocalTime(Days.NANOSECONDS - 1);
    public static final LocalTime MIDNIGHT = MIN;
    public static final LocalTime NOON = new LocalTime(Days.NANOSECONDS / 2);

    private final long nanoOfDay;

    private LocalTime(long nanoOfDay) {
        this.nanoOfDay = nanoOfDay;
    }

    public static LocalTime now() {
        return now(ZoneId.systemDefault());
    }

    public static LocalTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalTime of(int hour, int minute) {
        return of(hour, minute, 0);
    }

    public static LocalTime of(int hour, int minute, int second) {
        return of(hour, minute, second, 0);
    }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        long minutes = 60 * HOUR_OF_DAY.checkValidValue(hour) + MINUTE_OF_HOUR.checkValidValue(minute);
        long seconds = 60 * minutes + SECOND_OF_MINUTE.checkValidValue(second);
        return new LocalTime(Duration.BILLION * seconds + NANO_OF_SECOND.checkValidValue(nano));
    }

    public static LocalTime ofSecondOfDay(long second) {
        return new LocalTime(Duration.BILLION * SECOND_OF_DAY.checkValidValue(second));
    }

    public static LocalTime ofNanoOfDay(long nano) {
        return new LocalTime(NANO_OF_DAY.checkValidValue(nano));
    }

    public static LocalTime ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalTime();
    }

    public static LocalTime from(TemporalAccessor temporal) {
        if (!temporal.isSupported(NANO_OF_DAY)) {
            throw Refusals.toObtain("LocalTime", temporal, null);
        }
        return ofNanoOfDay(temporal.getLong(NANO_OF_DAY));
    }

    public static LocalTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
    }

    public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalTime::from);
    }

    public long toNanoOfDay() {
        return nanoOfDay;
    }

    public int toSecondOfDay() {
        return (int) (nanoOfDay / Duration.BILLION);
    }

    public long toEpochSecond(LocalDate date, ZoneOffset offset) {
        return atDate(date).toEpochSecond(offset);
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isTimeBased() : field != null && field.isSupportedBy(this);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() : unit != null && unit.isSupportedBy(this);
    }

    /** A field counts its base unit within its range unit. Those that start at 1 show their maximum for 0. */
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.getFrom(this);
        }
        long count = count(field);
        return count < field.range().getMinimum() ? field.range().getMaximum() : count;
    }

    /** Setting a part of a second clears the smaller parts. */
    public LocalTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        long change = known.checkValidValue(value) - count(field);
        long base = nanosIn(field.getBaseUnit());
        long start = base < Duration.BILLION ? nanoOfDay - nanoOfDay % base : nanoOfDay;
        long range = nanosIn(field.getRangeUnit());
        return new LocalTime(start + change * base - (value * base == range ? range : 0));
    }

    public LocalTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        long length = lengthOf(unit);
        return new LocalTime(Math.floorMod(nanoOfDay + amount % (Days.NANOSECONDS / length) * length,
                Days.NANOSECONDS));
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        LocalTime end = from(endExclusive);
        return unit instanceof ChronoUnit ? (end.nanoOfDay - nanoOfDay) / lengthOf(unit) : unit.between(this, end);
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        return new LocalTime(nanoOfDay - nanoOfDay % Duration.truncationStep(unit));
    }

    public LocalDateTime atDate(LocalDate date) {
        return LocalDateTime.of(date, this);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(NANO_OF_DAY, nanoOfDay);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int compareTo(LocalTime other) {
        return Long.compare(nanoOfDay, other.nanoOfDay);
    }

    public boolean isAfter(LocalTime other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(LocalTime other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof LocalTime that && compareTo(that) == 0;
    }

    public int hashCode() {
        return Long.hashCode(nanoOfDay);
    }

    public String toString() {
        return getSecond() == 0 && getNano() == 0 ? hourAndMinute() : withSeconds();
    }

    String withSeconds() {
        return hourAndMinute() + ":" + TimeText.two(getSecond()) + TimeText.fraction(getNano());
    }

    private String hourAndMinute() {
        return TimeText.two(getHour()) + ":" + TimeText.two(getMinute());
    }

    private long count(TemporalField field) {
        if (!field.isTimeBased()) {
            throw Refusals.of(field);
        }
        return nanoOfDay % nanosIn(field.getRangeUnit()) / nanosIn(field.getBaseUnit());
    }

    private static long lengthOf(TemporalUnit unit) {
        if (!unit.isTimeBased()) {
            throw Refusals.of(unit);
        }
        return nanosIn(unit);
    }

    private static long nanosIn(TemporalUnit unit) {
        return unit.getDuration().getSeconds() * Duration.BILLION + unit.getDuration().getNano();
    }
}
