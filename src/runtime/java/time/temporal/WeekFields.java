package java.time.temporal;

import static java.time.temporal.ChronoUnit.*;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.Locale;
import mjc.runtime.time.Weeks;

/** The fields that depend on the day on which weeks start, and on how many days a first week needs. */
public final class WeekFields implements Serializable {
    /** Each is made once, since fields are told apart by identity. */
    private static final WeekFields[][] MADE = new WeekFields[7][7];

    public static final WeekFields ISO = of(DayOfWeek.MONDAY, 4);
    public static final WeekFields SUNDAY_START = of(DayOfWeek.SUNDAY, 1);
    public static final TemporalUnit WEEK_BASED_YEARS = WeekYearField.Units.WEEK_BASED_YEARS;

    private final Weeks weeks;
    private final TemporalField weekOfMonth;
    private final TemporalField weekOfYear;
    private final WeekYearField year;

    private WeekFields(Weeks weeks) {
        this.weeks = weeks;
        String suffix = "[" + this + "]";
        weekOfMonth = new DerivedField("WeekOfMonth" + suffix, WEEKS, MONTHS, ValueRange.of(0, 1, 4, 6), date ->
                weeks.number(date.toEpochDay(), date.withDayOfMonth(1).toEpochDay()));
        weekOfYear = new DerivedField("WeekOfYear" + suffix, WEEKS, YEARS, ValueRange.of(0, 1, 52, 54), date ->
                weeks.number(date.toEpochDay(), date.withDayOfYear(1).toEpochDay()));
        year = new WeekYearField(weeks, suffix);
    }

    public static WeekFields of(Locale locale) {
        Weeks weeks = Weeks.of(locale);
        return of(DayOfWeek.of(weeks.firstWeekday()), weeks.leastDays());
    }

    public static WeekFields of(DayOfWeek firstDay, int leastDays) {
        if (leastDays < 1 || leastDays > 7) {
            throw new IllegalArgumentException("Minimal number of days is invalid");
        }
        WeekFields[] row = MADE[firstDay.ordinal()];
        if (row[leastDays - 1] == null) {
            row[leastDays - 1] = new WeekFields(new Weeks(firstDay.getValue(), leastDays));
        }
        return row[leastDays - 1];
    }

    public DayOfWeek getFirstDayOfWeek() {
        return DayOfWeek.of(weeks.firstWeekday());
    }

    public int getMinimalDaysInFirstWeek() {
        return weeks.leastDays();
    }

    public TemporalField dayOfWeek() {
        return year.weekday;
    }

    public TemporalField weekOfMonth() {
        return weekOfMonth;
    }

    public TemporalField weekOfYear() {
        return weekOfYear;
    }

    public TemporalField weekOfWeekBasedYear() {
        return year.week;
    }

    public TemporalField weekBasedYear() {
        return year;
    }

    public String toString() {
        return "WeekFields[" + getFirstDayOfWeek() + "," + weeks.leastDays() + "]";
    }
}
