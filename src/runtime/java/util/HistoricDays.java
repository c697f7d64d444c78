package java.util;

import mjc.runtime.time.Days;

/** Numbers days as Days does, in the calendar that was Julian up to 4 October 1582 and Gregorian from the 15th on. */
final class HistoricDays {
    static final long FIRST_GREGORIAN = -141_427;

    private HistoricDays() {}

    /** January is 0. A month or a day beyond its range runs on into the next. */
    static long of(long year, long month, long day) {
        long wholeYear = year + Math.floorDiv(month, 12);
        int monthOfYear = Math.floorMod(month, 12) + 1;
        long gregorian = Days.of(wholeYear, monthOfYear, day, false);
        return gregorian >= FIRST_GREGORIAN ? gregorian : Days.of(wholeYear, monthOfYear, day, true);
    }

    static boolean isLeap(long year) {
        return Days.isLeap(year, year <= 1582);
    }

    static int yearOf(long day) {
        return (int) Days.yearOf(day, day < FIRST_GREGORIAN);
    }

    static int monthOf(long day) {
        return Days.monthOf(dayOfYear(day), isLeap(yearOf(day))) - 1;
    }

    static int dayOfMonth(long day) {
        return dayOfYear(day) - Days.beforeMonth(monthOf(day) + 1, isLeap(yearOf(day)));
    }

    /** As if the whole year had had that day's calendar. */
    private static int dayOfYear(long day) {
        return (int) (day - Days.of(yearOf(day), 1, 0, day < FIRST_GREGORIAN));
    }
}
