package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;
import mjc.runtime.time.DateNames;
import mjc.runtime.time.Days;
import mjc.runtime.time.Refusals;

/** The months, numbered from 1. */
public enum Month implements TemporalAccessor, TemporalAdjuster {
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

    private static final Month[] ALL = values();

    public static Month of(int value) {
        if (value < 1 || value > ALL.length) {
            throw new DateTimeException("Invalid value for MonthOfYear: " + value);
        }
        return ALL[value - 1];
    }

    public static Month from(TemporalAccessor temporal) {
        return Refusals.obtaining("Month", temporal, () -> of(temporal.get(ChronoField.MONTH_OF_YEAR)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return DateNames.of(locale).months(style.isStandalone(), style.ordinal() / 2)[ordinal()];
    }

    public Month plus(long amount) {
        return ALL[Math.floorMod(ordinal() + amount % ALL.length, ALL.length)];
    }

    public Month minus(long amount) {
        return plus(-(amount % ALL.length));
    }

    public int length(boolean isLeapYear) {
        return Days.inMonth(getValue(), isLeapYear);
    }

    public int minLength() {
        return length(false);
    }

    public int maxLength() {
        return length(true);
    }

    public int firstDayOfYear(boolean isLeapYear) {
        return Days.beforeMonth(getValue(), isLeapYear) + 1;
    }

    public Month firstMonthOfQuarter() {
        return minus(ordinal() % 3);
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField
                ? field == ChronoField.MONTH_OF_YEAR : field != null && field.isSupportedBy(this);
    }

    public long getLong(TemporalField field) {
        if (field instanceof ChronoField && !isSupported(field)) {
            throw Refusals.of(field);
        }
        return field instanceof ChronoField ? getValue() : field.getFrom(this);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.MONTH_OF_YEAR, getValue());
    }
}
