package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.Objects;
import mjc.runtime.time.Days;
import mjc.runtime.time.Refusals;

/** A date with a time on the clock, in no zone. Each field and unit is left to the half that it belongs to. */
public final class LocalDateTime
        implements DateParts<LocalDateTime>, TimeParts<LocalDateTime>, ChronoLocalDateTime<LocalDate>, Serializable {
    public static final LocalDateTime MIN = of(LocalDate.MIN, LocalTime.MIN);
    public static final LocalDateTime MAX = of(LocalDate.MAX, LocalTime.MAX);

    private final LocalDate date;
    private final LocalTime time;

    private LocalDateTime(LocalDate date, LocalTime time) {
        this.date = date;
        this.time = time;
    }

    public static LocalDateTime now() {
        return now(ZoneId.systemDefault());
    }

    public static LocalDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDateTime of(LocalDate date, LocalTime time) {
        return new LocalDateTime(Objects.requireNonNull(date, "date"), Objects.requireNonNull(time, "time"));
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
        return of(year, month, day, hour, minute, 0);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
        return of(year, month, day, hour, minute, second, 0);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
        return of(year, month, day, hour, minute, 0);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
        return of(year, month, day, hour, minute, second, 0);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
    }

    public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
        return ofEpochSecond(instant.getEpochSecond(), instant.getNano(), zone.getRules().getOffset(instant));
    }

    public static LocalDateTime ofEpochSecond(long second, int nano, ZoneOffset offset) {
        long onClock = second + offset.getTotalSeconds();
        LocalTime time = LocalTime.ofSecondOfDay(Math.floorMod(onClock, Days.SECONDS)).withNano(nano);
        return of(LocalDate.ofEpochDay(Math.floorDiv(onClock, Days.SECONDS)), time);
    }

    public static LocalDateTime from(TemporalAccessor temporal) {
        return Refusals.obtaining("LocalDateTime", temporal, () ->
                of(LocalDate.from(temporal), LocalTime.from(temporal)));
    }

    public static LocalDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDateTime::from);
    }

    public LocalDate toLocalDate() {
        return date;
    }

    public LocalTime toLocalTime() {
        return time;
    }

    public boolean isSupported(TemporalField field) {
        return date.isSupported(field) || time.isSupported(field);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit != ChronoUnit.FOREVER : unit != null && unit.isSupportedBy(this);
    }

    public ValueRange range(TemporalField field) {
        return field instanceof ChronoField ? halfWith(field).range(field) : field.rangeRefinedBy(this);
    }

    public long getLong(TemporalField field) {
        return field instanceof ChronoField ? halfWith(field).getLong(field) : field.getFrom(this);
    }

    public LocalDateTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField)) {
            return field.adjustInto(this, value);
        }
        return field.isTimeBased() ? of(date, time.with(field, value)) : of(date.with(field, value), time);
    }

    public LocalDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        if (!unit.isTimeBased()) {
            return of(date.plus(amount, unit), time);
        }
        Duration sinceMidnight = Duration.ofNanos(time.toNanoOfDay()).plus(amount, unit);
        return of(date.plusDays(Math.floorDiv(sinceMidnight.getSeconds(), Days.SECONDS)), time.plus(amount, unit));
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        LocalDateTime end = from(endExclusive);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, end);
        }
        if (unit.isTimeBased()) {
            return toInstant(ZoneOffset.UTC).until(end.toInstant(ZoneOffset.UTC), unit);
        }
        // The last day does not count until its time has come.
        int direction = Integer.signum(end.date.compareTo(date));
        return date.until(direction * end.time.compareTo(time) < 0 ? end.date.plusDays(-direction) : end.date, unit);
    }

    public LocalDateTime truncatedTo(TemporalUnit unit) {
        return of(date, time.truncatedTo(unit));
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.of(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.of(this, zone);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(date).with(time);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public boolean equals(Object other) {
        return other instanceof LocalDateTime that && compareTo(that) == 0;
    }

    public int hashCode() {
        return date.hashCode() ^ time.hashCode();
    }

    public String toString() {
        return date + "T" + time;
    }

    private Temporal halfWith(TemporalField field) {
        return field.isTimeBased() ? time : date;
    }
}
