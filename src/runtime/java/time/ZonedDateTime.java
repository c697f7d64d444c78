package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.chrono.ChronoZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.time.zone.ZoneRules;
import mjc.runtime.time.Refusals;

/** A date and time in a zone, with the offset that then holds. Days are added on the clock, and hours in real time. */
public final class ZonedDateTime
        implements DateParts<ZonedDateTime>, TimeParts<ZonedDateTime>, ChronoZonedDateTime<LocalDate>, Serializable {
    private final LocalDateTime local;
    private final ZoneOffset offset;
    private final ZoneId zone;

    private ZonedDateTime(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        this.local = local;
        this.offset = offset;
        this.zone = zone;
    }

    public static ZonedDateTime now() {
        return now(ZoneId.systemDefault());
    }

    public static ZonedDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static ZonedDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) {
        return of(date.atTime(time), zone);
    }

    public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
        return ofLocal(local, zone, null);
    }

    public static ZonedDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneId zone) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone);
    }

    /** A time that the clocks skipped comes out later by as much as they skipped. */
    public static ZonedDateTime ofLocal(LocalDateTime local, ZoneId zone, ZoneOffset preferred) {
        ZoneRules rules = zone.getRules();
        ZoneOffset offset = rules.isValidOffset(local, preferred) ? preferred : rules.getOffset(local);
        return ofInstant(local, offset, zone);
    }

    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
        ZoneOffset offset = zone.getRules().getOffset(instant);
        return new ZonedDateTime(LocalDateTime.ofInstant(instant, offset), offset, zone);
    }

    public static ZonedDateTime ofInstant(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        return ofInstant(local.toInstant(offset), zone);
    }

    public static ZonedDateTime ofStrict(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new DateTimeException("LocalDateTime '" + local + "' does not exist in zone '" + zone
                    + "' due to a gap in the local time-line, typically caused by daylight savings");
        }
        if (!zone.getRules().isValidOffset(local, offset)) {
            throw new DateTimeException("ZoneOffset '" + offset + "' is not valid for LocalDateTime '" + local
                    + "' in zone '" + zone + "'");
        }
        return new ZonedDateTime(local, offset, zone);
    }

    public static ZonedDateTime from(TemporalAccessor temporal) {
        return Refusals.obtaining("ZonedDateTime", temporal, () -> {
            ZoneId zone = ZoneId.from(temporal);
            return temporal.isSupported(INSTANT_SECONDS) ? ofInstant(Instant.from(temporal), zone)
                    : of(LocalDate.from(temporal), LocalTime.from(temporal), zone);
        });
    }

    public static ZonedDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
    }

    public static ZonedDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, ZonedDateTime::from);
    }

    public LocalDateTime toLocalDateTime() {
        return local;
    }

    public OffsetDateTime toOffsetDateTime() {
        return local.atOffset(offset);
    }

    public ZoneOffset getOffset() {
        return offset;
    }

    public ZoneId getZone() {
        return zone;
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField || field != null && field.isSupportedBy(this);
    }

    public boolean isSupported(TemporalUnit unit) {
        return local.isSupported(unit);
    }

    public ValueRange range(TemporalField field) {
        return isLocal(field) ? local.range(field) : DateParts.super.range(field);
    }

    public long getLong(TemporalField field) {
        return isLocal(field) ? local.getLong(field) : field == INSTANT_SECONDS
                ? toEpochSecond() : field == OFFSET_SECONDS ? offset.getTotalSeconds() : field.getFrom(this);
    }

    public <R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? (R) zone : query.queryFrom(this);
    }

    /** An offset that the zone does not allow is ignored. */
    public ZonedDateTime with(TemporalField field, long value) {
        if (field == OFFSET_SECONDS) {
            ZoneOffset wanted = ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value));
            return zone.getRules().isValidOffset(local, wanted) ? new ZonedDateTime(local, wanted, zone) : this;
        }
        return isLocal(field) ? showing(local.with(field, value)) : field == INSTANT_SECONDS
                ? ofInstant(toInstant().with(field, value), zone) : field.adjustInto(this, value);
    }

    public ZonedDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        return unit.isTimeBased() ? ofInstant(toInstant().plus(amount, unit), zone) : showing(local.plus(amount, unit));
    }

    /** A period is added in one go, since a step on the way might land in a gap. */
    public ZonedDateTime plus(TemporalAmount amount) {
        return amount instanceof Period ? showing(local.plus(amount)) : DateParts.super.plus(amount);
    }

    public ZonedDateTime minus(TemporalAmount amount) {
        return amount instanceof Period ? showing(local.minus(amount)) : DateParts.super.minus(amount);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        ZonedDateTime end = from(endExclusive).withZoneSameInstant(zone);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, end);
        }
        return unit.isTimeBased() ? toInstant().until(end, unit) : local.until(end.local, unit);
    }

    public ZonedDateTime truncatedTo(TemporalUnit unit) {
        return showing(local.truncatedTo(unit));
    }

    public ZonedDateTime withZoneSameInstant(ZoneId other) {
        return ofInstant(toInstant(), other);
    }

    public ZonedDateTime withZoneSameLocal(ZoneId other) {
        return ofLocal(local, other, offset);
    }

    public ZonedDateTime withFixedOffsetZone() {
        return new ZonedDateTime(local, offset, offset);
    }

    public ZonedDateTime withEarlierOffsetAtOverlap() {
        return of(local, zone);
    }

    public ZonedDateTime withLaterOffsetAtOverlap() {
        return ofLocal(local, zone, zone.getRules().getValidOffsets(local).getLast());
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public boolean equals(Object other) {
        return other instanceof ZonedDateTime that && compareTo(that) == 0;
    }

    public int hashCode() {
        return local.hashCode() ^ offset.hashCode() ^ Integer.rotateLeft(zone.hashCode(), 3);
    }

    public String toString() {
        return "" + local + offset + (zone instanceof ZoneOffset ? "" : "[" + zone + "]");
    }

    private ZonedDateTime showing(LocalDateTime other) {
        return ofLocal(other, zone, offset);
    }

    private static boolean isLocal(TemporalField field) {
        return field instanceof ChronoField && field != INSTANT_SECONDS && field != OFFSET_SECONDS;
    }
}
