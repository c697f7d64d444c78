package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;
import mjc.runtime.time.DateNames;
import mjc.runtime.time.Refusals;

/** The days of the week, numbered from 1. */
public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    private static final DayOfWeek[] ALL = values();

    public static DayOfWeek of(int value) {
        if (value < 1 || value > ALL.length) {
            throw new DateTimeException("Invalid value for DayOfWeek: " + value);
        }
        return ALL[value - 1];
    }

    public static DayOfWeek from(TemporalAccessor temporal) {
        return Refusals.obtaining("DayOfWeek", temporal, () -> of(temporal.get(ChronoField.DAY_OF_WEEK)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return DateNames.of(locale).weekdays(style.isStandalone(), style.ordinal() / 2)[ordinal()];
    }

    public DayOfWeek plus(long amount) {
        return ALL[Math.floorMod(ordinal() + amount % ALL.length, ALL.length)];
    }

    public DayOfWeek minus(long amount) {
        return plus(-(amount % ALL.length));
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField
                ? field == ChronoField.DAY_OF_WEEK : field != null && field.isSupportedBy(this);
    }

    public long getLong(TemporalField field) {
        if (field instanceof ChronoField && !isSupported(field)) {
            throw Refusals.of(field);
        }
        return field instanceof ChronoField ? getValue() : field.getFrom(this);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.DAY_OF_WEEK, getValue());
    }
}
