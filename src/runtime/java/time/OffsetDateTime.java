package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.Comparator;
import mjc.runtime.time.Refusals;

/** A date and time with an offset from UTC: a ZonedDateTime whose zone is only that offset. */
public final class OffsetDateTime implements DateParts<OffsetDateTime>, TimeParts<OffsetDateTime>, TemporalAdjuster,
        Comparable<OffsetDateTime>, Serializable {
    public static final OffsetDateTime MIN = of(LocalDateTime.MIN, ZoneOffset.MAX);
    public static final OffsetDateTime MAX = of(LocalDateTime.MAX, ZoneOffset.MIN);

    private final ZonedDateTime zoned;

    private OffsetDateTime(ZonedDateTime zoned) {
        this.zoned = zoned.withFixedOffsetZone();
    }

    public static OffsetDateTime now() {
        return now(ZoneId.systemDefault());
    }

    public static OffsetDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static OffsetDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static OffsetDateTime of(LocalDate date, LocalTime time, ZoneOffset offset) {
        return of(date.atTime(time), offset);
    }

    public static OffsetDateTime of(LocalDateTime local, ZoneOffset offset) {
        return new OffsetDateTime(local.atZone(offset));
    }

    public static OffsetDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneOffset offset) {
        return new OffsetDateTime(ZonedDateTime.of(year, month, day, hour, minute, second, nano, offset));
    }

    public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) {
        return new OffsetDateTime(instant.atZone(zone));
    }

    public static OffsetDateTime from(TemporalAccessor temporal) {
        return Refusals.obtaining("OffsetDateTime", temporal, () -> {
            ZoneOffset offset = ZoneOffset.from(temporal);
            boolean isLocal = temporal.isSupported(EPOCH_DAY) && temporal.isSupported(NANO_OF_DAY);
            return isLocal ? of(LocalDateTime.from(temporal), offset) : ofInstant(Instant.from(temporal), offset);
        });
    }

    public static OffsetDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    public static OffsetDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, OffsetDateTime::from);
    }

    public static Comparator<OffsetDateTime> timeLineOrder() {
        return Comparator.comparing(OffsetDateTime::toInstant);
    }

    public LocalDateTime toLocalDateTime() {
        return zoned.toLocalDateTime();
    }

    public LocalDate toLocalDate() {
        return zoned.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return zoned.toLocalTime();
    }

    public ZoneOffset getOffset() {
        return zoned.getOffset();
    }

    public Instant toInstant() {
        return zoned.toInstant();
    }

    public long toEpochSecond() {
        return zoned.toEpochSecond();
    }

    public ZonedDateTime toZonedDateTime() {
        return zoned;
    }

    public ZonedDateTime atZoneSameInstant(ZoneId zone) {
        return zoned.withZoneSameInstant(zone);
    }

    public ZonedDateTime atZoneSimilarLocal(ZoneId zone) {
        return zoned.withZoneSameLocal(zone);
    }

    public boolean isSupported(TemporalField field) {
        return zoned.isSupported(field);
    }

    public boolean isSupported(TemporalUnit unit) {
        return zoned.isSupported(unit);
    }

    public ValueRange range(TemporalField field) {
        return zoned.range(field);
    }

    public long getLong(TemporalField field) {
        return zoned.getLong(field);
    }

    public OffsetDateTime with(TemporalField field, long value) {
        if (field == OFFSET_SECONDS) {
            return withOffsetSameLocal(ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)));
        }
        return new OffsetDateTime(zoned.with(field, value));
    }

    public OffsetDateTime plus(long amount, TemporalUnit unit) {
        return new OffsetDateTime(zoned.plus(amount, unit));
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        return zoned.until(from(endExclusive).zoned, unit);
    }

    public OffsetDateTime truncatedTo(TemporalUnit unit) {
        return new OffsetDateTime(zoned.truncatedTo(unit));
    }

    public OffsetDateTime withOffsetSameLocal(ZoneOffset offset) {
        return of(toLocalDateTime(), offset);
    }

    public OffsetDateTime withOffsetSameInstant(ZoneOffset offset) {
        return ofInstant(toInstant(), offset);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(toLocalDateTime()).with(getOffset());
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int compareTo(OffsetDateTime other) {
        return getOffset().equals(other.getOffset())
                ? toLocalDateTime().compareTo(other.toLocalDateTime()) : zoned.compareTo(other.zoned);
    }

    public boolean isAfter(OffsetDateTime other) {
        return zoned.isAfter(other.zoned);
    }

    public boolean isBefore(OffsetDateTime other) {
        return zoned.isBefore(other.zoned);
    }

    public boolean isEqual(OffsetDateTime other) {
        return zoned.isEqual(other.zoned);
    }

    public boolean equals(Object other) {
        return other instanceof OffsetDateTime that && compareTo(that) == 0;
    }

    public int hashCode() {
        return toLocalDateTime().hashCode() ^ getOffset().hashCode();
    }

    public String toString() {
        return zoned.toString();
    }
}
