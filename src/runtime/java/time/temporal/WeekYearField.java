package java.time.temporal;

import static java.time.temporal.ChronoField.*;

import java.time.LocalDate;
import java.time.format.ResolverStyle;
import java.util.Map;
import mjc.runtime.time.Weeks;

/** The year to which a date's week belongs. With a week and a weekday it makes a date. */
final class WeekYearField extends DerivedField {
    private final Weeks weeks;
    /** The field that numbers the weeks of such a year. */
    final TemporalField week;
    /** The field that numbers the days of such a week. */
    final TemporalField weekday;

    WeekYearField(Weeks weeks, String suffix) {
        super("WeekBasedYear" + suffix, Units.WEEK_BASED_YEARS, ChronoUnit.FOREVER, YEAR.range(), date ->
                weeks.yearOf(date.toEpochDay()));
        this.weeks = weeks;
        weekday = new DerivedField("DayOfWeek" + suffix, ChronoUnit.DAYS, ChronoUnit.WEEKS, ValueRange.of(1, 7), date ->
                weeks.placeOf(date.toEpochDay()) + 1);
        week = new DerivedField("WeekOfWeekBasedYear" + suffix, ChronoUnit.WEEKS, Units.WEEK_BASED_YEARS,
                ValueRange.of(1, 52, 53), date -> weeks.numberInOwnYear(date.toEpochDay()));
    }

    /** Week 53 becomes 52 in a year that has no more. */
    public <R extends Temporal> R adjustInto(R temporal, long year) {
        long day = dateOf(temporal).toEpochDay();
        long number = Math.min(weeks.numberInOwnYear(day), weeks.countIn(range().checkValidValue(year, this)));
        return (R) temporal.with(EPOCH_DAY, dayOf(year, number, day));
    }

    public TemporalAccessor resolve(Map<TemporalField, Long> fields, TemporalAccessor parsed, ResolverStyle style) {
        if (!fields.containsKey(week) || !fields.containsKey(DAY_OF_WEEK) && !fields.containsKey(weekday)) {
            return null;
        }
        long year = range().checkValidValue(fields.remove(this), this);
        long number = fields.remove(week);
        if (style != ResolverStyle.LENIENT) {
            (style == ResolverStyle.STRICT
                    ? ValueRange.of(1, weeks.countIn(year)) : week.range()).checkValidValue(number, week);
        }
        TemporalField day = fields.containsKey(weekday) ? weekday : DAY_OF_WEEK;
        return LocalDate.ofEpochDay(dayOf(year, number, LocalDate.EPOCH.with(day, fields.remove(day)).toEpochDay()));
    }

    private long dayOf(long year, long number, long dayWithSameWeekday) {
        return weeks.startOf(year) + 7 * (number - 1) + weeks.placeOf(dayWithSameWeekday);
    }

    /** Apart from IsoFields, whose initialiser makes such a field. */
    interface Units {
        TemporalUnit WEEK_BASED_YEARS = new DerivedUnit("WeekBasedYears", ChronoUnit.YEARS.getDuration(),
                (date, amount) -> date.with(IsoFields.WEEK_BASED_YEAR, Math.addExact(yearOf(date), amount)),
                (start, end) -> yearOf(end) - yearOf(start));

        private static long yearOf(Temporal date) {
            return date.getLong(IsoFields.WEEK_BASED_YEAR);
        }
    }
}
