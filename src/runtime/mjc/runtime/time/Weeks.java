package mjc.runtime.time;

import java.util.Locale;

/**
 * A way to number weeks. They start on a weekday, 1 for Monday, and week 1 is the first that has so many days in its
 * month or year. Days are numbered as by Days.
 */
public record Weeks(int firstWeekday, int leastDays) {
    private static final String FROM_MONDAY_WITH_FOUR = "AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP "
            + "GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL RE RU SE SJ SK SM VA";
    private static final String FROM_SATURDAY = "AE AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY";
    private static final String FROM_SUNDAY = "AG AS AU BD BR BS BT BW BZ CA CN CO DM DO ET GT GU HK HN ID IL IN JM "
            + "JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW";

    public static Weeks iso() {
        return new Weeks(1, 4);
    }

    /** A locale without a country counts as American. */
    public static Weeks of(Locale locale) {
        String country = locale.getCountry().length() == 2 ? locale.getCountry() : "US";
        int weekday = FROM_SUNDAY.contains(country) ? 7 : FROM_SATURDAY.contains(country) ? 6 : country.equals("MV")
                ? 5 : 1;
        return new Weeks(weekday, FROM_MONDAY_WITH_FOUR.contains(country) || country.equals("PT") ? 4 : 1);
    }

    /** From 0 for the first day of a week to 6. */
    public int placeOf(long day) {
        return Math.floorMod(Days.weekday(day) - firstWeekday, 7);
    }

    /** The first day of week 1, in the month or year that starts on the given day. */
    public long firstWeekFrom(long start) {
        long inFirstWeek = start + leastDays - 1;
        return inFirstWeek - placeOf(inFirstWeek);
    }

    /** Zero for the days before week 1. */
    public int number(long day, long start) {
        return (int) Math.floorDiv(day - firstWeekFrom(start), 7L) + 1;
    }

    /** The year whose week a day is in, if no week is cut in two. */
    public long yearOf(long day) {
        return Days.yearOf(day - placeOf(day) + 7 - leastDays, false);
    }

    public int numberInOwnYear(long day) {
        return number(day, Days.of(yearOf(day), 1, 1, false));
    }

    public long startOf(long year) {
        return firstWeekFrom(Days.of(year, 1, 1, false));
    }

    public int countIn(long year) {
        return (int) ((startOf(year + 1) - startOf(year)) / 7);
    }
}
