package java.time;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import java.time.temporal.Temporal;

/** The methods that every value with a date has for its fields and units. */
interface DateParts<T extends Temporal> extends Movable<T> {
    default int getYear() {
        return (int) getLong(YEAR);
    }

    default int getMonthValue() {
        return (int) getLong(MONTH_OF_YEAR);
    }

    default Month getMonth() {
        return Month.of(getMonthValue());
    }

    default int getDayOfMonth() {
        return (int) getLong(DAY_OF_MONTH);
    }

    default int getDayOfYear() {
        return (int) getLong(DAY_OF_YEAR);
    }

    default DayOfWeek getDayOfWeek() {
        return DayOfWeek.of((int) getLong(DAY_OF_WEEK));
    }

    default T withYear(int year) {
        return with(YEAR, year);
    }

    default T withMonth(int month) {
        return with(MONTH_OF_YEAR, month);
    }

    default T withDayOfMonth(int day) {
        return with(DAY_OF_MONTH, day);
    }

    default T withDayOfYear(int day) {
        return with(DAY_OF_YEAR, day);
    }

    default T plusYears(long amount) {
        return plus(amount, YEARS);
    }

    default T minusYears(long amount) {
        return minus(amount, YEARS);
    }

    default T plusMonths(long amount) {
        return plus(amount, MONTHS);
    }

    default T minusMonths(long amount) {
        return minus(amount, MONTHS);
    }

    default T plusWeeks(long amount) {
        return plus(amount, WEEKS);
    }

    default T minusWeeks(long amount) {
        return minus(amount, WEEKS);
    }

    default T plusDays(long amount) {
        return plus(amount, DAYS);
    }

    default T minusDays(long amount) {
        return minus(amount, DAYS);
    }
}
