package java.time.temporal;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The common ways to get from one date to another. */
public final class TemporalAdjusters {
    private TemporalAdjusters() {}

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> change) {
        Objects.requireNonNull(change);
        return date -> date.with(change.apply(LocalDate.from(date)));
    }

    public static TemporalAdjuster firstDayOfMonth() {
        return first(DAY_OF_MONTH, 0);
    }

    public static TemporalAdjuster lastDayOfMonth() {
        return last(DAY_OF_MONTH);
    }

    public static TemporalAdjuster firstDayOfNextMonth() {
        return first(DAY_OF_MONTH, 1);
    }

    public static TemporalAdjuster firstDayOfYear() {
        return first(DAY_OF_YEAR, 0);
    }

    public static TemporalAdjuster lastDayOfYear() {
        return last(DAY_OF_YEAR);
    }

    public static TemporalAdjuster firstDayOfNextYear() {
        return first(DAY_OF_YEAR, 1);
    }

    public static TemporalAdjuster firstInMonth(DayOfWeek weekday) {
        return dayOfWeekInMonth(1, weekday);
    }

    public static TemporalAdjuster lastInMonth(DayOfWeek weekday) {
        return dayOfWeekInMonth(-1, weekday);
    }

    /** A negative number counts from the end of the month, and 0 is the last of the month before. */
    public static TemporalAdjuster dayOfWeekInMonth(int number, DayOfWeek weekday) {
        return number < 0 ? date -> date.with(lastDayOfMonth()).with(previousOrSame(weekday)).plus(number + 1L, WEEKS)
                : date -> date.with(firstDayOfMonth()).with(nextOrSame(weekday)).plus(number - 1L, WEEKS);
    }

    public static TemporalAdjuster next(DayOfWeek weekday) {
        return within(weekday, 1);
    }

    public static TemporalAdjuster nextOrSame(DayOfWeek weekday) {
        return within(weekday, 0);
    }

    public static TemporalAdjuster previous(DayOfWeek weekday) {
        return within(weekday, -7);
    }

    public static TemporalAdjuster previousOrSame(DayOfWeek weekday) {
        return within(weekday, -6);
    }

    private static TemporalAdjuster first(ChronoField day, int ahead) {
        return date -> date.with(day, 1).plus(ahead, day.getRangeUnit());
    }

    private static TemporalAdjuster last(ChronoField day) {
        return date -> date.with(day, date.range(day).getMaximum());
    }

    /** The weekday among the seven days that start so many days ahead. */
    private static TemporalAdjuster within(DayOfWeek weekday, int ahead) {
        int wanted = weekday.getValue();
        return date -> date.plus(ahead + Math.floorMod(wanted - date.get(DAY_OF_WEEK) - ahead, 7), DAYS);
    }
}
