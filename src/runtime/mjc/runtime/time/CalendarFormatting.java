package mjc.runtime.time;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** How printf and MessageFormat reach a Date or a Calendar, without linking those into every program. */
public interface CalendarFormatting extends TimeFormatting {
    default String formatTimeAs(char suffix, Locale locale) {
        Calendar calendar = this instanceof Calendar own ? own : Calendar.getInstance(locale);
        if (this instanceof Date date) {
            calendar.setTime(date);
        }
        boolean isSummer = calendar.get(Calendar.DST_OFFSET) != 0;
        return new TimeConversion(field -> read(calendar, field),
                () -> calendar.getTimeZone().getDisplayName(isSummer, TimeZone.SHORT, locale), locale).of(suffix, this);
    }

    /** For a gap such as {0,date,long}. The type and the style may be empty. */
    default String formatForGap(String type, String style, Locale locale) {
        int size = List.of("full", "long", "medium", "short").indexOf(style.isBlank()
                ? "medium" : style.trim().toLowerCase());
        DateFormat format = type.isEmpty() ? DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale)
                : size < 0 ? new SimpleDateFormat(style, locale)
                : type.equals("date") ? DateFormat.getDateInstance(size, locale)
                : DateFormat.getTimeInstance(size, locale);
        return format.format(this);
    }

    private static long read(Calendar calendar, ChronoField field) {
        return switch (field) {
            case YEAR_OF_ERA -> calendar.get(Calendar.YEAR);
            case MONTH_OF_YEAR -> calendar.get(Calendar.MONTH) + 1;
            case DAY_OF_YEAR -> calendar.get(Calendar.DAY_OF_YEAR);
            case DAY_OF_MONTH -> calendar.get(Calendar.DAY_OF_MONTH);
            case DAY_OF_WEEK -> (calendar.get(Calendar.DAY_OF_WEEK) + 5) % 7 + 1;
            case HOUR_OF_DAY -> calendar.get(Calendar.HOUR_OF_DAY);
            case MINUTE_OF_HOUR -> calendar.get(Calendar.MINUTE);
            case SECOND_OF_MINUTE -> calendar.get(Calendar.SECOND);
            case NANO_OF_SECOND -> calendar.get(Calendar.MILLISECOND) * 1_000_000L;
            case OFFSET_SECONDS -> calendar.getTimeZone().getOffset(calendar.getTimeInMillis()) / 1_000;
            default -> Math.floorDiv(calendar.getTimeInMillis(), 1_000);
        };
    }
}
