package java.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Locale;
import mjc.runtime.time.DateNames;

/** The names of a locale, by the numbers of Calendar: a thirteenth month and a weekday 0 are empty. */
public class DateFormatSymbols implements Serializable {
    private final DateNames names;

    public DateFormatSymbols() {
        this(Locale.getDefault());
    }

    public DateFormatSymbols(Locale locale) {
        names = DateNames.of(locale);
    }

    public static final DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public static final DateFormatSymbols getInstance(Locale locale) {
        return new DateFormatSymbols(locale);
    }

    public String[] getMonths() {
        return months(DateNames.FULL);
    }

    public String[] getShortMonths() {
        return months(DateNames.SHORT);
    }

    public String[] getWeekdays() {
        return weekdays(DateNames.FULL);
    }

    public String[] getShortWeekdays() {
        return weekdays(DateNames.SHORT);
    }

    public String[] getEras() {
        return names.eras(DateNames.SHORT);
    }

    public String[] getAmPmStrings() {
        return names.halves();
    }

    private String[] months(int size) {
        String[] months = Arrays.copyOf(names.months(false, size), 13);
        months[Calendar.UNDECIMBER] = "";
        return months;
    }

    private String[] weekdays(int size) {
        String[] fromMonday = names.weekdays(false, size);
        String[] weekdays = {"", fromMonday[6], "", "", "", "", "", ""};
        System.arraycopy(fromMonday, 0, weekdays, Calendar.MONDAY, 6);
        return weekdays;
    }
}
