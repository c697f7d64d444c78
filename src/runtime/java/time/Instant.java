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

/** A moment, kept as the time since the start of 1970 in UTC. */
public final class Instant implements Movable<Instant>, TemporalAdjuster, Comparable<Instant>, Serializable {
    /** The start of the year -1,000,000,000 and the end of the year 1,000,000,000. */
    private static final long FIRST_SECOND = -31_557_014_167_219_200L;
    private static final long LAST_SECOND = 31_556_889_864_403_199L;

    public static final Instant EPOCH = ofEpochSecond(0);
    public static final Instant MIN = ofEpochSecond(FIRST_SECOND);
    public static final Instant MAX = ofEpochSecond(LAST_SECOND, Duration.BILLION - 1);

    private final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        if (sinceEpoch.getSeconds() < FIRST_SECOND || sinceEpoch.getSeconds() > LAST_SECOND) {
            throw new DateTimeException("Instant exceeds minimum or maximum instant");
        }
        this.sinceEpoch = sinceEpoch;
    }

    public static Instant now() {
        return ofEpochMilli(System.currentTimeMillis());
    }

    public static Instant now(Clock clock) {
        return clock.instant();
    }

    public static Instant ofEpochSecond(long second) {
        return ofEpochSecond(second, 0);
    }

    public static Instant ofEpochSecond(long second, long nanos) {
        return new Instant(Duration.ofSeconds(second, nanos));
    }

    public static Instant ofEpochMilli(long millis) {
        return new Instant(Duration.ofMillis(millis));
    }

    public static Instant from(TemporalAccessor temporal) {
        return Refusals.obtaining("Instant", temporal, () ->
                ofEpochSecond(temporal.getLong(INSTANT_SECONDS), temporal.getLong(NANO_OF_SECOND)));
    }

    public static Instant parse(CharSequence text) {
        return DateTimeFormatter.ISO_INSTANT.parse(text, Instant::from);
    }

    public long getEpochSecond() {
        return sinceEpoch.getSeconds();
    }

    public int getNano() {
        return sinceEpoch.getNano();
    }

    public long toEpochMilli() {
        return sinceEpoch.plusNanos(-(getNano() % 1_000_000)).toMillis();
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == INSTANT_SECONDS || field.getRangeUnit() == ChronoUnit.SECONDS
                : field != null && field.isSupportedBy(this);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? Duration.isExact(unit) : unit != null && unit.isSupportedBy(this);
    }

    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.getFrom(this);
        }
        return field == INSTANT_SECONDS ? getEpochSecond() : withinSecond(field).getLong(field);
    }

    public Instant with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        known.checkValidValue(value);
        return field == INSTANT_SECONDS ? ofEpochSecond(value, getNano())
                : ofEpochSecond(getEpochSecond(), withinSecond(field).with(field, value).toNanoOfDay());
    }

    public Instant plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit
                ? new Instant(sinceEpoch.plus(amount, exact(unit))) : unit.addTo(this, amount);
    }

    public Instant plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public Instant minusSeconds(long amount) {
        return minus(amount, ChronoUnit.SECONDS);
    }

    public Instant plusMillis(long amount) {
        return plus(amount, ChronoUnit.MILLIS);
    }

    public Instant minusMillis(long amount) {
        return minus(amount, ChronoUnit.MILLIS);
    }

    public Instant plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public Instant minusNanos(long amount) {
        return minus(amount, ChronoUnit.NANOS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        Instant end = from(endExclusive);
        return unit instanceof ChronoUnit
                ? end.sinceEpoch.minus(sinceEpoch).count(exact(unit).getDuration()) : unit.between(this, end);
    }

    public Duration until(Instant end) {
        return end.sinceEpoch.minus(sinceEpoch);
    }

    public Instant truncatedTo(TemporalUnit unit) {
        long nanoOfDay = Math.floorMod(getEpochSecond(), Days.SECONDS) * Duration.BILLION + getNano();
        return minusNanos(nanoOfDay % Duration.truncationStep(unit));
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.ofInstant(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.ofInstant(this, zone);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(INSTANT_SECONDS, getEpochSecond()).with(NANO_OF_SECOND, getNano());
    }

    public int compareTo(Instant other) {
        return sinceEpoch.compareTo(other.sinceEpoch);
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof Instant that && compareTo(that) == 0;
    }

    public int hashCode() {
        return sinceEpoch.hashCode();
    }

    /** The first and the last year are beyond LocalDate, so the day is found in a year that has the same calendar. */
    public String toString() {
        long day = Math.floorDiv(getEpochSecond(), Days.SECONDS);
        long year = Days.yearOf(day, false);
        LocalDate alike = LocalDate.ofYearDay(Year.isLeap(year)
                ? 2000 : 2001, (int) (day - Days.of(year, 1, 0, false)));
        LocalTime time = LocalTime.ofSecondOfDay(Math.floorMod(getEpochSecond(), Days.SECONDS)).withNano(getNano());
        return (year > 9999 ? "+" : "") + TimeText.padded(year, 4) + alike.toString().substring(4) + "T"
                + time.withSeconds() + "Z";
    }

    private LocalTime withinSecond(TemporalField field) {
        if (!isSupported(field)) {
            throw Refusals.of(field);
        }
        return LocalTime.ofNanoOfDay(getNano());
    }

    private static TemporalUnit exact(TemporalUnit unit) {
        if (!Duration.isExact(unit)) {
            throw Refusals.of(unit);
        }
        return unit;
    }
}
