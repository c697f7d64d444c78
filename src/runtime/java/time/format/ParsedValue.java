package java.time.format;

import static java.time.temporal.ChronoField.*;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mjc.runtime.time.Days;
import mjc.runtime.time.Refusals;

/** What a text said. Its fields are joined into a date and a time as far as they go, and the rest must agree. */
final class ParsedValue implements TemporalAccessor {
    private final Map<TemporalField, Long> fields;
    private final ZoneId zone;
    private final ResolverStyle style;
    private LocalDate date;
    private LocalTime time;
    /** What a time such as 24:00 adds to the date. */
    private long extraDays;

    ParsedValue(Map<TemporalField, Long> fields, ZoneId zone, ResolverStyle style) {
        this.fields = fields;
        this.zone = zone;
        this.style = style;
        splitInstant();
        joinYear();
        date = joinDate();
        joinHour();
        time = joinTime();
        checkAgainst(date);
        checkAgainst(time);
        date = date == null ? null : date.plusDays(extraDays);
        if (date != null && time != null && offsetOrZone() != null) {
            fields.put(INSTANT_SECONDS, date.atTime(time).atZone(offsetOrZone()).toEpochSecond());
        }
    }

    public boolean isSupported(TemporalField field) {
        return fields.containsKey(field) || halfWith(field) != null
                || field != null && !(field instanceof ChronoField) && field.isSupportedBy(this);
    }

    public long getLong(TemporalField field) {
        if (field instanceof ChronoField && !isSupported(field)) {
            throw Refusals.of(field);
        }
        return fields.containsKey(field)
                ? fields.get(field) : field.getFrom(halfWith(field) != null ? halfWith(field) : this);
    }

    public <R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? (R) zone : query.queryFrom(this);
    }

    public String toString() {
        String resolved = Objects.toString(date, "") + (date != null && time != null ? "T" : "")
                + Objects.toString(time, "");
        return fields + ",ISO" + (zone == null ? "" : "," + zone)
                + (resolved.isEmpty() ? "" : " resolved to " + resolved);
    }

    private TemporalAccessor halfWith(TemporalField field) {
        return date != null && date.isSupported(field) ? date : time != null && time.isSupported(field) ? time : null;
    }

    private ZoneId offsetOrZone() {
        return has(OFFSET_SECONDS) ? ZoneOffset.ofTotalSeconds(fields.get(OFFSET_SECONDS).intValue()) : zone;
    }

    private void splitInstant() {
        if (has(INSTANT_SECONDS) && offsetOrZone() != null) {
            LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond(fields.get(INSTANT_SECONDS)),
                    offsetOrZone());
            derive(EPOCH_DAY, local.getLong(EPOCH_DAY));
            derive(SECOND_OF_DAY, local.getLong(SECOND_OF_DAY));
        }
    }

    /** Only a strict format does not assume an era. */
    private void joinYear() {
        if (has(PROLEPTIC_MONTH)) {
            long months = take(PROLEPTIC_MONTH);
            derive(MONTH_OF_YEAR, Math.floorMod(months, 12) + 1);
            derive(YEAR, Math.floorDiv(months, 12));
        }
        if (has(YEAR_OF_ERA) && (has(ERA) || has(YEAR) || style != ResolverStyle.STRICT)) {
            long year = take(YEAR_OF_ERA);
            boolean isCommonEra = has(ERA) ? take(ERA) == 1 : fields.getOrDefault(YEAR, 1L) > 0;
            derive(YEAR, isCommonEra ? year : 1 - year);
        }
    }

    private LocalDate joinDate() {
        if (has(EPOCH_DAY)) {
            return LocalDate.ofEpochDay(take(EPOCH_DAY));
        }
        if (has(YEAR) && has(MONTH_OF_YEAR) && has(DAY_OF_MONTH)) {
            LocalDate month = startOfYear().plusMonths(take(MONTH_OF_YEAR) - 1);
            long day = take(DAY_OF_MONTH);
            return style == ResolverStyle.LENIENT ? month.plusDays(day - 1) : month.with(DAY_OF_MONTH,
                    style == ResolverStyle.SMART ? Math.min(day, month.lengthOfMonth()) : day);
        }
        if (has(YEAR) && has(DAY_OF_YEAR)) {
            return style == ResolverStyle.LENIENT ? startOfYear().plusDays(take(DAY_OF_YEAR) - 1)
                    : startOfYear().with(DAY_OF_YEAR, take(DAY_OF_YEAR));
        }
        for (TemporalField field : new ArrayList<TemporalField>(fields.keySet())) {
            TemporalAccessor resolved = field.resolve(fields, this, style);
            if (resolved != null) {
                return LocalDate.from(resolved);
            }
        }
        return null;
    }

    private LocalDate startOfYear() {
        return LocalDate.EPOCH.with(YEAR, take(YEAR));
    }

    private void joinHour() {
        fromClockHour(CLOCK_HOUR_OF_DAY, HOUR_OF_DAY);
        fromClockHour(CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM);
        if (has(AMPM_OF_DAY) && has(HOUR_OF_AMPM)) {
            derive(HOUR_OF_DAY, 12 * take(AMPM_OF_DAY) + take(HOUR_OF_AMPM));
        }
        for (ChronoField whole : List.of(NANO_OF_DAY, MICRO_OF_DAY, MILLI_OF_DAY, SECOND_OF_DAY, MINUTE_OF_DAY)) {
            if (has(whole)) {
                LocalTime told = LocalTime.MIDNIGHT.with(whole, take(whole));
                for (ChronoField part : List.of(HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND)) {
                    if (part == NANO_OF_SECOND ? whole.compareTo(SECOND_OF_DAY) < 0 : part != SECOND_OF_MINUTE
                            || whole != MINUTE_OF_DAY) {
                        derive(part, told.getLong(part));
                    }
                }
            }
        }
    }

    /** Only a strict format refuses 0 on a clock that runs to 12 or 24. */
    private void fromClockHour(ChronoField clockHour, ChronoField hour) {
        if (has(clockHour)) {
            long value = style != ResolverStyle.STRICT && fields.remove(clockHour, 0L) ? 0 : take(clockHour);
            derive(hour, value == clockHour.range().getMaximum() ? 0 : value);
        }
    }

    /** The smaller parts may be missing, but not one in between. */
    private LocalTime joinTime() {
        if (!has(NANO_OF_SECOND) && (has(MICRO_OF_SECOND) || has(MILLI_OF_SECOND))) {
            derive(NANO_OF_SECOND, has(MICRO_OF_SECOND)
                    ? 1_000 * take(MICRO_OF_SECOND) : 1_000_000 * take(MILLI_OF_SECOND));
        }
        boolean hasGap = has(NANO_OF_SECOND) && !has(SECOND_OF_MINUTE) || has(SECOND_OF_MINUTE) && !has(MINUTE_OF_HOUR);
        if (!has(HOUR_OF_DAY) || hasGap) {
            return null;
        }
        Duration sum = Duration.ZERO;
        for (ChronoField part : List.of(MINUTE_OF_HOUR, NANO_OF_SECOND, SECOND_OF_MINUTE)) {
            sum = has(part) ? sum.plus(take(part), part.getBaseUnit()) : sum;
        }
        boolean isEndOfDay = style == ResolverStyle.SMART && sum.isZero() && fields.remove(HOUR_OF_DAY, 24L);
        sum = sum.plusHours(isEndOfDay ? 24 : take(HOUR_OF_DAY));
        extraDays = Math.floorDiv(sum.getSeconds(), Days.SECONDS);
        return LocalTime.MIDNIGHT.plus(sum);
    }

    private void checkAgainst(TemporalAccessor joined) {
        for (TemporalField field : new ArrayList<TemporalField>(fields.keySet())) {
            if (joined != null && joined.isSupported(field) && !fields.remove(field, joined.getLong(field))) {
                throw new DateTimeException("Conflict found: Field " + field + " " + joined.getLong(field)
                        + " differs from " + field + " " + fields.get(field) + " derived from " + joined);
            }
        }
    }

    private boolean has(TemporalField field) {
        return fields.containsKey(field);
    }

    private long take(ChronoField field) {
        long value = fields.remove(field);
        return style == ResolverStyle.LENIENT ? value : field.checkValidValue(value);
    }

    private void derive(ChronoField field, long value) {
        Long earlier = fields.put(field, value);
        if (earlier != null && earlier != value) {
            throw new DateTimeException("Conflict found: " + field + " " + earlier + " differs from " + field + " "
                    + value);
        }
    }
}
