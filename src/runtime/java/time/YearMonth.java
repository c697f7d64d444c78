package java.time;

import static java.time.temporal.ChronoField.*;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeText;

/** A month of some year. */
public final class YearMonth extends DatePrefix<YearMonth> implements TemporalAdjuster, Serializable {
    private YearMonth(int year, int month) {
        super(LocalDate.of(year, month, 1), ChronoUnit.MONTHS);
    }

    public static YearMonth now() {
        return now(ZoneId.systemDefault());
    }

    public static YearMonth now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static YearMonth now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static YearMonth of(int year, Month month) {
        return of(year, month.getValue());
    }

    public static YearMonth of(int year, int month) {
        return new YearMonth(year, month);
    }

    public static YearMonth from(TemporalAccessor temporal) {
        return Refusals.obtaining("YearMonth", temporal, () -> of(temporal.get(YEAR), temporal.get(MONTH_OF_YEAR)));
    }

    public static YearMonth parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("uuuu-MM"));
    }

    public static YearMonth parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, YearMonth::from);
    }

    public int getYear() {
        return firstDay.getYear();
    }

    public int getMonthValue() {
        return firstDay.getMonthValue();
    }

    public Month getMonth() {
        return firstDay.getMonth();
    }

    public boolean isLeapYear() {
        return firstDay.isLeapYear();
    }

    public boolean isValidDay(int day) {
        return day >= 1 && day <= lengthOfMonth();
    }

    public int lengthOfMonth() {
        return firstDay.lengthOfMonth();
    }

    public int lengthOfYear() {
        return firstDay.lengthOfYear();
    }

    public YearMonth withYear(int year) {
        return with(YEAR, year);
    }

    public YearMonth withMonth(int month) {
        return with(MONTH_OF_YEAR, month);
    }

    public YearMonth plusMonths(long amount) {
        return plus(amount, ChronoUnit.MONTHS);
    }

    public YearMonth minusMonths(long amount) {
        return minus(amount, ChronoUnit.MONTHS);
    }

    public LocalDate atDay(int day) {
        return firstDay.withDayOfMonth(day);
    }

    public LocalDate atEndOfMonth() {
        return atDay(lengthOfMonth());
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(PROLEPTIC_MONTH, getLong(PROLEPTIC_MONTH));
    }

    public String toString() {
        return TimeText.padded(getYear(), 4) + "-" + TimeText.two(getMonthValue());
    }

    YearMonth around(TemporalAccessor temporal) {
        return from(temporal);
    }
}
