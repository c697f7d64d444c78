package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mjc.runtime.time.Days;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeText;

/** A day of the Gregorian calendar, which is also used for the years before it was introduced. */
public final class LocalDate implements DateParts<LocalDate>, ChronoLocalDate, Serializable {
    public static final LocalDate MIN = new LocalDate(Year.MIN_VALUE, 1, 1);
    public static final LocalDate MAX = new LocalDate(Year.MAX_VALUE, 12, 31);
    public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);

    private final int year;
    private final int month;
    private final int day;

    private LocalDate(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    public static LocalDate now() {
        return now(ZoneId.systemDefault());
    }

    public static LocalDate now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDate now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDate of(int year, Month month, int day) {
        return of(year, month.getValue(), day);
    }

    public static LocalDate of(int year, int month, int day) {
        LocalDate date = new LocalDate(YEAR.checkValidIntValue(year), MONTH_OF_YEAR.checkValidIntValue(month),
                DAY_OF_MONTH.checkValidIntValue(day));
        if (day > date.lengthOfMonth()) {
            throw day == 29 ? noLeapYear("February 29", year)
                    : new DateTimeException("Invalid date '" + date.getMonth() + " " + day + "'");
        }
        return date;
    }

    public static LocalDate ofYearDay(int year, int day) {
        boolean isLeap = Year.isLeap(YEAR.checkValidValue(year));
        if (DAY_OF_YEAR.checkValidValue(day) == 366 && !isLeap) {
            throw noLeapYear("DayOfYear 366", year);
        }
        int month = Days.monthOf(day, isLeap);
        return new LocalDate(year, month, day - Days.beforeMonth(month, isLeap));
    }

    public static LocalDate ofEpochDay(long day) {
        long year = Days.yearOf(EPOCH_DAY.checkValidValue(day), false);
        return ofYearDay((int) year, (int) (day - Days.of(year, 1, 0, false)));
    }

    public static LocalDate ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public static LocalDate from(TemporalAccessor temporal) {
        if (!temporal.isSupported(EPOCH_DAY)) {
            throw Refusals.toObtain("LocalDate", temporal, null);
        }
        return temporal instanceof LocalDate date ? date : ofEpochDay(temporal.getLong(EPOCH_DAY));
    }

    public static LocalDate parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDate::from);
    }

    public int getYear() {
        return year;
    }

    public int getMonthValue() {
        return month;
    }

    public int getDayOfMonth() {
        return day;
    }

    public int getDayOfYear() {
        return Days.beforeMonth(month, isLeapYear()) + day;
    }

    public IsoEra getEra() {
        return year > 0 ? IsoEra.CE : IsoEra.BCE;
    }

    public boolean isLeapYear() {
        return Year.isLeap(year);
    }

    public int lengthOfMonth() {
        return Days.inMonth(month, isLeapYear());
    }

    public int lengthOfYear() {
        return isLeapYear() ? 366 : 365;
    }

    public long toEpochDay() {
        return Days.of(year, month, day, false);
    }

    public long toEpochSecond(LocalTime time, ZoneOffset offset) {
        return atTime(time).toEpochSecond(offset);
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isDateBased() : field != null && field.isSupportedBy(this);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isDateBased() : unit != null && unit.isSupportedBy(this);
    }

    public ValueRange range(TemporalField field) {
        long last = field == DAY_OF_MONTH ? lengthOfMonth()
                : field == DAY_OF_YEAR ? lengthOfYear()
                : field == ALIGNED_WEEK_OF_MONTH ? (lengthOfMonth() + 6) / 7
                : field == YEAR_OF_ERA ? (year > 0 ? Year.MAX_VALUE : 1L - Year.MIN_VALUE)
                : 0;
        return last > 0 ? ValueRange.of(1, last) : DateParts.super.range(field);
    }

    public long getLong(TemporalField field) {
        return !(field instanceof ChronoField known) ? field.getFrom(this) : switch (known) {
            case DAY_OF_WEEK -> Days.weekday(toEpochDay());
            case ALIGNED_DAY_OF_WEEK_IN_MONTH -> (day - 1) % 7 + 1;
            case ALIGNED_DAY_OF_WEEK_IN_YEAR -> (getDayOfYear() - 1) % 7 + 1;
            case DAY_OF_MONTH -> day;
            case DAY_OF_YEAR -> getDayOfYear();
            case EPOCH_DAY -> toEpochDay();
            case ALIGNED_WEEK_OF_MONTH -> (day + 6) / 7;
            case ALIGNED_WEEK_OF_YEAR -> (getDayOfYear() + 6) / 7;
            case MONTH_OF_YEAR -> month;
            case PROLEPTIC_MONTH -> monthCount();
            case YEAR_OF_ERA -> year > 0 ? year : 1 - year;
            case YEAR -> year;
            case ERA -> year > 0 ? 1 : 0;
            default -> throw Refusals.of(field);
        };
    }

    public LocalDate with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        long change = known.checkValidValue(value) - getLong(field);
        return switch (known) {
            case DAY_OF_MONTH -> of(year, month, (int) value);
            case DAY_OF_YEAR -> ofYearDay(year, (int) value);
            case YEAR_OF_ERA -> plusYears(year > 0 ? change : -change);
            case ERA -> change == 0 ? this : withYear(1 - year);
            default -> plus(change, field.getBaseUnit());
        };
    }

    public LocalDate plus(long amount, TemporalUnit unit) {
        return !(unit instanceof ChronoUnit known) ? unit.addTo(this, amount) : switch (known) {
            case DAYS -> plusDays(amount);
            case WEEKS -> plusDays(Math.multiplyExact(amount, 7L));
            case ERAS -> with(ERA, Math.addExact(getLong(ERA), amount));
            default -> inMonth(Math.addExact(monthCount(), Math.multiplyExact(amount, monthsIn(known))));
        };
    }

    public LocalDate plusDays(long amount) {
        boolean staysInMonth = amount > -day && amount <= 28 - day;
        return staysInMonth ? new LocalDate(year, month, day + (int) amount)
                : ofEpochDay(Math.addExact(toEpochDay(), amount));
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        LocalDate end = from(endExclusive);
        return !(unit instanceof ChronoUnit known) ? unit.between(this, end) : switch (known) {
            case DAYS -> end.toEpochDay() - toEpochDay();
            case WEEKS -> (end.toEpochDay() - toEpochDay()) / 7;
            case ERAS -> end.getLong(ERA) - getLong(ERA);
            default -> wholeMonthsUntil(end) / monthsIn(known);
        };
    }

    /** Going back, the days that are left over are counted in the month of the end. */
    public Period until(ChronoLocalDate endExclusive) {
        LocalDate end = from(endExclusive);
        long months = wholeMonthsUntil(end);
        long reached = monthCount() + months;
        long days = reached > end.monthCount() ? end.day - day - end.lengthOfMonth()
                : reached == end.monthCount() ? end.day - day
                : end.toEpochDay() - inMonth(reached).toEpochDay();
        return Period.of(Math.toIntExact(months / 12), (int) (months % 12), (int) days);
    }

    public Stream<LocalDate> datesUntil(LocalDate end) {
        if (end.isBefore(this)) {
            throw new IllegalArgumentException(end + " < " + this);
        }
        return LongStream.range(toEpochDay(), end.toEpochDay()).mapToObj(LocalDate::ofEpochDay);
    }

    public Stream<LocalDate> datesUntil(LocalDate end, Period step) {
        long months = step.toTotalMonths();
        if (months == 0 && step.getDays() == 0 || Long.signum(months) * step.getDays() < 0) {
            throw new IllegalArgumentException(months == 0
                    ? "step is zero" : "period months and days are of opposite sign");
        }
        int direction = Long.signum(months + step.getDays());
        if (direction * end.compareTo(this) < 0) {
            throw new IllegalArgumentException(end + (direction < 0 ? " > " : " < ") + this);
        }
        return LongStream.iterate(0, count -> count + 1)
                .mapToObj(count -> plusMonths(count * months).plusDays(count * step.getDays()))
                .takeWhile(date -> direction * end.compareTo(date) > 0);
    }

    public LocalDateTime atTime(LocalTime time) {
        return LocalDateTime.of(this, time);
    }

    public LocalDateTime atTime(int hour, int minute) {
        return atTime(hour, minute, 0);
    }

    public LocalDateTime atTime(int hour, int minute, int second) {
        return atTime(hour, minute, second, 0);
    }

    public LocalDateTime atTime(int hour, int minute, int second, int nano) {
        return atTime(LocalTime.of(hour, minute, second, nano));
    }

    public LocalDateTime atStartOfDay() {
        return atTime(LocalTime.MIDNIGHT);
    }

    public ZonedDateTime atStartOfDay(ZoneId zone) {
        return atStartOfDay().atZone(zone);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(EPOCH_DAY, toEpochDay());
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    /** The difference in the first part that has one. */
    public int compareTo(ChronoLocalDate other) {
        LocalDate that = from(other);
        return year != that.year ? year - that.year : month != that.month ? month - that.month : day - that.day;
    }

    public boolean equals(Object other) {
        return other instanceof LocalDate that && compareTo(that) == 0;
    }

    /** The value that Java gives, so that hash collections show its order. */
    public int hashCode() {
        return (2048 * year + 64 * month + day) ^ (year & -2048);
    }

    public String toString() {
        return (year > 9999 ? "+" : "") + TimeText.padded(year, 4) + "-" + TimeText.two(month) + "-"
                + TimeText.two(day);
    }

    private static DateTimeException noLeapYear(String day, int year) {
        return new DateTimeException("Invalid date '" + day + "' as '" + year + "' is not a leap year");
    }

    private static long monthsIn(ChronoUnit unit) {
        if (!unit.isDateBased()) {
            throw Refusals.of(unit);
        }
        return unit.getDuration().getSeconds() / ChronoUnit.MONTHS.getDuration().getSeconds();
    }

    /** Months since January of the year 0. */
    private long monthCount() {
        return 12L * year + month - 1;
    }

    /** The same day in another month, or the last that it has. */
    private LocalDate inMonth(long count) {
        int newYear = YEAR.checkValidIntValue(Math.floorDiv(count, 12));
        int newMonth = Math.floorMod(count, 12) + 1;
        return new LocalDate(newYear, newMonth, Math.min(day, Days.inMonth(newMonth, Year.isLeap(newYear))));
    }

    private long wholeMonthsUntil(LocalDate end) {
        long months = end.monthCount() - monthCount();
        return months * (end.day - day) < 0 ? months - Long.signum(months) : months;
    }
}
