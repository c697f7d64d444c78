package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import mjc.runtime.time.DateNames;

/** Writes and reads a Date, by way of a Calendar. */
public abstract class DateFormat extends Format {
    public static final int FULL = 0;
    public static final int LONG = 1;
    public static final int MEDIUM = 2;
    public static final int SHORT = 3;
    public static final int DEFAULT = MEDIUM;

    protected Calendar calendar;

    DateFormat(Locale locale) {
        calendar = Calendar.getInstance(locale);
    }

    public static final DateFormat getInstance() {
        return getDateTimeInstance(SHORT, SHORT);
    }

    public static final DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static final DateFormat getDateInstance(int style) {
        return getDateInstance(style, Locale.getDefault());
    }

    public static final DateFormat getDateInstance(int style, Locale locale) {
        return of(checked(style, "date"), -1, locale);
    }

    public static final DateFormat getTimeInstance() {
        return getTimeInstance(DEFAULT);
    }

    public static final DateFormat getTimeInstance(int style) {
        return getTimeInstance(style, Locale.getDefault());
    }

    public static final DateFormat getTimeInstance(int style, Locale locale) {
        return of(-1, checked(style, "time"), locale);
    }

    public static final DateFormat getDateTimeInstance() {
        return getDateTimeInstance(DEFAULT, DEFAULT);
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
        return getDateTimeInstance(dateStyle, timeStyle, Locale.getDefault());
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
        return of(checked(dateStyle, "date"), checked(timeStyle, "time"), locale);
    }

    public final String format(Date date) {
        calendar.setTime(date);
        return textOfCalendar();
    }

    /** Text may follow the date. */
    public Date parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Date date = parse(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("Unparseable date: \"" + text + "\"", position.getErrorIndex());
        }
        return date;
    }

    /** Returns null if there is no date at the position. */
    public abstract Date parse(String text, ParsePosition position);

    public Calendar getCalendar() {
        return calendar;
    }

    public void setCalendar(Calendar calendar) {
        this.calendar = calendar;
    }

    public TimeZone getTimeZone() {
        return calendar.getTimeZone();
    }

    public void setTimeZone(TimeZone zone) {
        calendar.setTimeZone(zone);
    }

    public boolean isLenient() {
        return calendar.isLenient();
    }

    public void setLenient(boolean isLenient) {
        calendar.setLenient(isLenient);
    }

    public Object clone() {
        DateFormat copy = (DateFormat) super.clone();
        copy.calendar = (Calendar) calendar.clone();
        return copy;
    }

    abstract String textOfCalendar();

    final String textOf(Object value) {
        if (!(value instanceof Date || value instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Date");
        }
        return format(value instanceof Number millis ? new Date(millis.longValue()) : (Date) value);
    }

    private static DateFormat of(int dateStyle, int timeStyle, Locale locale) {
        return new SimpleDateFormat(DateNames.of(locale).pattern(dateStyle, timeStyle), locale);
    }

    private static int checked(int style, String half) {
        if (style < FULL || style > SHORT) {
            throw new IllegalArgumentException("Illegal " + half + " style " + style);
        }
        return style;
    }
}
