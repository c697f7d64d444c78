package java.time.temporal;

import static java.time.temporal.ChronoField.*;
import static java.time.temporal.ChronoUnit.*;

import java.time.Duration;
import java.time.LocalDate;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.Weeks;

/** Quarters, and the weeks of ISO 8601. */
public final class IsoFields {
    public static final TemporalUnit WEEK_BASED_YEARS = WeekYearField.Units.WEEK_BASED_YEARS;
    public static final TemporalUnit QUARTER_YEARS = new DerivedUnit("QuarterYears",
            Duration.ofSeconds(3 * MONTHS.getDuration().getSeconds()),
            (date, amount) -> date.plus(Math.multiplyExact(amount, 3L), MONTHS),
            (start, end) -> start.until(end, MONTHS) / 3);

    public static final TemporalField DAY_OF_QUARTER = new DerivedField("DayOfQuarter", DAYS, QUARTER_YEARS,
            ValueRange.of(1, 90, 92),
            date -> date.getDayOfYear() - date.getMonth().firstMonthOfQuarter().firstDayOfYear(date.isLeapYear()) + 1);
    public static final TemporalField QUARTER_OF_YEAR = new Quarter();
    public static final TemporalField WEEK_BASED_YEAR = new WeekYearField(Weeks.iso(), "");
    public static final TemporalField WEEK_OF_WEEK_BASED_YEAR = ((WeekYearField) WEEK_BASED_YEAR).week;

    private IsoFields() {}

    /** A month is enough to tell it. */
    private static final class Quarter extends DerivedField {
        Quarter() {
            super("QuarterOfYear", QUARTER_YEARS, YEARS, ValueRange.of(1, 4), date -> (date.getMonthValue() + 2) / 3);
        }

        public boolean isSupportedBy(TemporalAccessor temporal) {
            return temporal.isSupported(MONTH_OF_YEAR);
        }

        LocalDate dateOf(TemporalAccessor temporal) {
            if (!isSupportedBy(temporal)) {
                throw Refusals.of(this);
            }
            return LocalDate.EPOCH.withMonth(temporal.get(MONTH_OF_YEAR));
        }
    }
}
