package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.ValueRange;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeText;

/** A day that comes back each year, such as a birthday. */
public final class MonthDay implements TemporalAccessor, TemporalAdjuster, Comparable<MonthDay>, Serializable {
    private final Month month;
    private final int day;

    private MonthDay(Month month, int day) {
        this.month = month;
        this.day = day;
    }

    public static MonthDay now() {
        return now(ZoneId.systemDefault());
    }

    public static MonthDay now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static MonthDay now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static MonthDay of(int month, int day) {
        return of(Month.of(month), day);
    }

    public static MonthDay of(Month month, int day) {
        if (DAY_OF_MONTH.checkValidValue(day) > month.maxLength()) {
            throw new DateTimeException("Illegal value for DayOfMonth field, value " + day + " is not valid for month "
                    + month);
        }
        return new MonthDay(month, day);
    }

    public static MonthDay from(TemporalAccessor temporal) {
        return Refusals.obtaining("MonthDay", temporal, () ->
                of(temporal.get(MONTH_OF_YEAR), temporal.get(DAY_OF_MONTH)));
    }

    public static MonthDay parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("--MM-dd"));
    }

    public static MonthDay parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, MonthDay::from);
    }

    public Month getMonth() {
        return month;
    }

    public int getMonthValue() {
        return month.getValue();
    }

    public int getDayOfMonth() {
        return day;
    }

    public boolean isValidYear(int year) {
        return day <= month.length(Year.isLeap(year));
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField
                ? field == DAY_OF_MONTH || field == MONTH_OF_YEAR : field != null && field.isSupportedBy(this);
    }

    public ValueRange range(TemporalField field) {
        return field == DAY_OF_MONTH ? ValueRange.of(1, month.minLength(), month.maxLength()) : month.range(field);
    }

    public long getLong(TemporalField field) {
        return field == DAY_OF_MONTH ? day : field instanceof ChronoField ? month.getLong(field) : field.getFrom(this);
    }

    public MonthDay with(Month other) {
        return of(other, Math.min(day, other.maxLength()));
    }

    public MonthDay withMonth(int other) {
        return with(Month.of(other));
    }

    public MonthDay withDayOfMonth(int other) {
        return of(month, other);
    }

    public LocalDate atYear(int year) {
        return LocalDate.of(year, 1, day).with(month);
    }

    public Temporal adjustInto(Temporal temporal) {
        Temporal inMonth = temporal.with(month);
        return inMonth.with(DAY_OF_MONTH, Math.min(day, inMonth.range(DAY_OF_MONTH).getMaximum()));
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int compareTo(MonthDay other) {
        return month != other.month ? month.compareTo(other.month) : day - other.day;
    }

    public boolean isAfter(MonthDay other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(MonthDay other) {
        return compareTo(other) < 0;
    }

    public boolean equals(Object other) {
        return other instanceof MonthDay that && compareTo(that) == 0;
    }

    public int hashCode() {
        return 64 * getMonthValue() + day;
    }

    public String toString() {
        return "--" + TimeText.two(getMonthValue()) + "-" + TimeText.two(day);
    }
}
