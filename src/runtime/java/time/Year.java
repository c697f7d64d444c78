package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import mjc.runtime.time.Days;
import mjc.runtime.time.Refusals;

/** A year by itself. */
public final class Year extends DatePrefix<Year> implements TemporalAdjuster, Serializable {
    public static final int MIN_VALUE = -999_999_999;
    public static final int MAX_VALUE = 999_999_999;

    private Year(int year) {
        super(LocalDate.of(year, 1, 1), ChronoUnit.YEARS);
    }

    public static Year now() {
        return now(ZoneId.systemDefault());
    }

    public static Year now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static Year now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static Year of(int year) {
        return new Year(year);
    }

    public static Year from(TemporalAccessor temporal) {
        return Refusals.obtaining("Year", temporal, () -> of(temporal.get(ChronoField.YEAR)));
    }

    public static Year parse(CharSequence text) {
        return parse(text, new DateTimeFormatterBuilder().parseLenient().appendValue(ChronoField.YEAR, 1, 10,
                SignStyle.NORMAL).toFormatter());
    }

    public static Year parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, Year::from);
    }

    public static boolean isLeap(long year) {
        return Days.isLeap(year, false);
    }

    public int getValue() {
        return firstDay.getYear();
    }

    public boolean isLeap() {
        return firstDay.isLeapYear();
    }

    public int length() {
        return firstDay.lengthOfYear();
    }

    public boolean isValidMonthDay(MonthDay day) {
        return day != null && day.isValidYear(getValue());
    }

    public LocalDate atDay(int dayOfYear) {
        return firstDay.withDayOfYear(dayOfYear);
    }

    public YearMonth atMonth(Month month) {
        return YearMonth.of(getValue(), month);
    }

    public YearMonth atMonth(int month) {
        return YearMonth.of(getValue(), month);
    }

    public LocalDate atMonthDay(MonthDay day) {
        return day.atYear(getValue());
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.YEAR, getValue());
    }

    public String toString() {
        return Integer.toString(getValue());
    }

    Year around(TemporalAccessor temporal) {
        return from(temporal);
    }
}
