package mjc.runtime.time;

/** Counts days from 1 January 1970, in the Gregorian or the Julian calendar. There is a year 0, and January is 1. */
public final class Days {
    public static final int SECONDS = 86_400;
    public static final long MILLISECONDS = SECONDS * 1_000L;
    public static final long NANOSECONDS = SECONDS * 1_000_000_000L;

    /** From the Gregorian 1 January of the year 1 to that of 1970. The Julian year 1 began two days earlier. */
    private static final int BEFORE_1970 = 719_162;

    private Days() {}

    public static boolean isLeap(long year, boolean isJulian) {
        return year % 4 == 0 && (isJulian || year % 100 != 0 || year % 400 == 0);
    }

    public static int inMonth(int month, boolean isLeap) {
        return beforeMonth(month + 1, isLeap) - beforeMonth(month, isLeap);
    }

    /** Thirty days a month, and one for each long month: the odd ones up to July, and the even ones after it. */
    public static int beforeMonth(int month, boolean isLeap) {
        return 30 * (month - 1) + (month + month / 9) / 2 - (month <= 2 ? 0 : isLeap ? 1 : 2);
    }

    /** The first of January is day 1. */
    public static int monthOf(int dayOfYear, boolean isLeap) {
        int month = dayOfYear / 32 + 1;
        return dayOfYear > beforeMonth(month + 1, isLeap) ? month + 1 : month;
    }

    public static long of(long year, int month, long day, boolean isJulian) {
        long past = year - 1;
        long skippedLeapDays = isJulian ? 2 : Math.floorDiv(past, 100L) - Math.floorDiv(past, 400L);
        return 365 * past + (past >> 2) - skippedLeapDays - BEFORE_1970 + beforeMonth(month, isLeap(year, isJulian))
                + day - 1;
    }

    /** Guesses by the mean length of 400 years, which is at most one too low. */
    public static long yearOf(long day, boolean isJulian) {
        long year = Math.floorDiv(400 * (day + BEFORE_1970 - 2), isJulian ? 146_100L : 146_097L) + 1;
        return of(year + 1, 1, 1, isJulian) <= day ? year + 1 : year;
    }

    /** From 1 for Monday to 7. */
    public static int weekday(long day) {
        return Math.floorMod(day + 3, 7) + 1;
    }
}
