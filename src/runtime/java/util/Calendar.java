package java.util;

import java.io.Serializable;
import java.time.Instant;
import mjc.runtime.Locales;
import mjc.runtime.Machine;
import mjc.runtime.time.CalendarFormatting;
import mjc.runtime.time.DateNames;
import mjc.runtime.time.Weeks;

/**
 * A moment together with its fields in some zone. Setting a field only notes the value; the next read works out the
 * moment from the fields that were set last, and then all fields from the moment.
 */
public abstract class Calendar implements Cloneable, Comparable<Calendar>, Serializable, CalendarFormatting {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15;
    public static final int DST_OFFSET = 16;
    public static final int FIELD_COUNT = 17;
    public static final int DATE = DAY_OF_MONTH;

    public static final int SUNDAY = 1;
    public static final int MONDAY = 2;
    public static final int TUESDAY = 3;
    public static final int WEDNESDAY = 4;
    public static final int THURSDAY = 5;
    public static final int FRIDAY = 6;
    public static final int SATURDAY = 7;

    public static final int JANUARY = 0;
    public static final int FEBRUARY = 1;
    public static final int MARCH = 2;
    public static final int APRIL = 3;
    public static final int MAY = 4;
    public static final int JUNE = 5;
    public static final int JULY = 6;
    public static final int AUGUST = 7;
    public static final int SEPTEMBER = 8;
    public static final int OCTOBER = 9;
    public static final int NOVEMBER = 10;
    public static final int DECEMBER = 11;
    public static final int UNDECIMBER = 12;

    public static final int AM = 0;
    public static final int PM = 1;

    public static final int ALL_STYLES = 0;
    public static final int SHORT = 1;
    public static final int LONG = 2;
    public static final int SHORT_FORMAT = SHORT;
    public static final int LONG_FORMAT = LONG;
    public static final int NARROW_FORMAT = 4;
    private static final int STANDALONE = 0x8000;
    public static final int SHORT_STANDALONE = SHORT | STANDALONE;
    public static final int LONG_STANDALONE = LONG | STANDALONE;
    public static final int NARROW_STANDALONE = NARROW_FORMAT | STANDALONE;

    private static final String FIELD_NAMES = "ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH "
            + "DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND "
            + "ZONE_OFFSET DST_OFFSET";
    /** The ages of a field that has no value, and of one that was worked out. Those that were set count on. */
    static final int UNSET = 0;
    static final int COMPUTED = 1;

    protected int[] fields = new int[FIELD_COUNT];
    protected long time;
    protected boolean isTimeSet;

    /** For each field, when it got its value. */
    int[] ages = new int[FIELD_COUNT];
    Weeks weeks;
    private int latestAge = COMPUTED;
    private TimeZone zone;
    private boolean isLenient = true;

    protected Calendar() {
        this(TimeZone.getDefault(), Locale.getDefault());
    }

    protected Calendar(TimeZone zone, Locale locale) {
        this.zone = zone;
        weeks = Weeks.of(locale);
    }

    protected abstract void computeTime();

    protected abstract void computeFields();

    public abstract void add(int field, int amount);

    public abstract void roll(int field, boolean isUp);

    public abstract int getMinimum(int field);

    public abstract int getMaximum(int field);

    public abstract int getGreatestMinimum(int field);

    public abstract int getLeastMaximum(int field);

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(TimeZone zone) {
        return getInstance(zone, Locale.getDefault());
    }

    public static Calendar getInstance(Locale locale) {
        return getInstance(TimeZone.getDefault(), locale);
    }

    public static Calendar getInstance(TimeZone zone, Locale locale) {
        if (locale.toString().equals("th_TH")) {
            throw Locales.refusal("the calendar", locale);
        }
        return new GregorianCalendar(zone, locale);
    }

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(Objects.requireNonNull(date, "date must not be null").getTime());
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    public long getTimeInMillis() {
        complete();
        return time;
    }

    public void setTimeInMillis(long millis) {
        time = millis;
        isTimeSet = true;
        computeFields();
        Arrays.fill(ages, COMPUTED);
    }

    public int get(int field) {
        complete();
        return fields[field];
    }

    public void set(int field, int value) {
        fields[field] = value;
        ages[field] = ++latestAge;
        isTimeSet = false;
    }

    public final void set(int year, int month, int day) {
        set(YEAR, year);
        set(MONTH, month);
        set(DAY_OF_MONTH, day);
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day);
        set(HOUR_OF_DAY, hour);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute);
        set(SECOND, second);
    }

    public final void clear() {
        for (int field = 0; field < FIELD_COUNT; field++) {
            clear(field);
        }
    }

    public final void clear(int field) {
        fields[field] = 0;
        ages[field] = UNSET;
        isTimeSet = false;
    }

    public final boolean isSet(int field) {
        return ages[field] != UNSET;
    }

    public void roll(int field, int amount) {
        for (; amount != 0; amount -= Integer.signum(amount)) {
            roll(field, amount > 0);
        }
    }

    public int getActualMinimum(int field) {
        return farthest(field, getGreatestMinimum(field), getMinimum(field));
    }

    public int getActualMaximum(int field) {
        return farthest(field, getLeastMaximum(field), getMaximum(field));
    }

    /** Null for a field whose values have no names. */
    public String getDisplayName(int field, int style, Locale locale) {
        String[] names = namesOf(field, style, locale);
        return names == null ? null : names[get(field) - getMinimum(field)];
    }

    public Map<String, Integer> getDisplayNames(int field, int style, Locale locale) {
        Map<String, Integer> values = new HashMap<String, Integer>();
        for (int one : style == ALL_STYLES ? new int[] {SHORT, SHORT_STANDALONE, LONG} : new int[] {style}) {
            String[] names = namesOf(field, one, locale);
            for (int index = 0; names != null && index < names.length; index++) {
                values.put(names[index], getMinimum(field) + index);
            }
        }
        return values.isEmpty() ? null : values;
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setTimeZone(TimeZone zone) {
        this.zone = zone;
        refresh();
    }

    public boolean isLenient() {
        return isLenient;
    }

    public void setLenient(boolean isLenient) {
        this.isLenient = isLenient;
    }

    public int getFirstDayOfWeek() {
        return weeks.firstWeekday() % 7 + 1;
    }

    public void setFirstDayOfWeek(int day) {
        weeks = new Weeks(Math.floorMod(day - MONDAY, 7) + 1, weeks.leastDays());
        refresh();
    }

    public int getMinimalDaysInFirstWeek() {
        return weeks.leastDays();
    }

    public void setMinimalDaysInFirstWeek(int days) {
        weeks = new Weeks(weeks.firstWeekday(), days);
        refresh();
    }

    public boolean isWeekDateSupported() {
        return false;
    }

    public int getWeekYear() {
        throw new UnsupportedOperationException();
    }

    public int getWeeksInWeekYear() {
        throw new UnsupportedOperationException();
    }

    public void setWeekDate(int weekYear, int week, int weekday) {
        throw new UnsupportedOperationException();
    }

    public String getCalendarType() {
        return getClass().getName();
    }

    public boolean before(Object other) {
        return other instanceof Calendar that && compareTo(that) < 0;
    }

    public boolean after(Object other) {
        return other instanceof Calendar that && compareTo(that) > 0;
    }

    public int compareTo(Calendar other) {
        return Long.compare(peekTime(), other.peekTime());
    }

    public boolean equals(Object other) {
        return other instanceof Calendar that && compareTo(that) == 0 && isLenient == that.isLenient
                && weeks.equals(that.weeks) && zone.equals(that.zone);
    }

    public int hashCode() {
        return Long.hashCode(peekTime()) ^ zone.hashCode();
    }

    public Object clone() {
        Calendar copy = (Calendar) Machine.copyOf(this);
        copy.fields = fields.clone();
        copy.ages = ages.clone();
        return copy;
    }

    public String toString() {
        StringBuilder text = new StringBuilder(getClass().getName() + "[time=" + (isTimeSet ? "" + time : "?"));
        text.append(",areFieldsSet=" + isTimeSet + ",areAllFieldsSet=" + isTimeSet + ",lenient=" + isLenient);
        text.append(",zone=" + zone + ",firstDayOfWeek=" + getFirstDayOfWeek());
        text.append(",minimalDaysInFirstWeek=" + weeks.leastDays());
        for (int field = 0; field < FIELD_COUNT; field++) {
            text.append("," + nameOf(field) + "=" + (isSet(field) ? "" + fields[field] : "?"));
        }
        return text + "]";
    }

    protected void complete() {
        if (!isTimeSet) {
            computeTime();
            setTimeInMillis(time);
        }
    }

    protected final int internalGet(int field) {
        return fields[field];
    }

    static String nameOf(int field) {
        return FIELD_NAMES.split(" ")[field];
    }

    /** A copy that puts up with any values, for trying things out. */
    final Calendar scratch() {
        Calendar copy = (Calendar) clone();
        copy.isLenient = true;
        return copy;
    }

    private long peekTime() {
        return isTimeSet ? time : scratch().getTimeInMillis();
    }

    private void refresh() {
        if (isTimeSet) {
            computeFields();
        }
    }

    /** The last value, on the way from one that is always possible to a limit, that the field can now keep. */
    private int farthest(int field, int sure, int limit) {
        for (int value = limit; value != sure; value += Integer.signum(sure - limit)) {
            Calendar trial = scratch();
            trial.complete();
            trial.set(field, value);
            if (trial.get(field) == value) {
                return value;
            }
        }
        return sure;
    }

    private static String[] namesOf(int field, int style, Locale locale) {
        int size = (style & ~STANDALONE) == LONG ? DateNames.FULL : (style & ~STANDALONE) == SHORT
                ? DateNames.SHORT : DateNames.NARROW;
        if (field < 0 || field >= FIELD_COUNT || size == DateNames.NARROW && (style & ~STANDALONE) != NARROW_FORMAT) {
            throw new IllegalArgumentException();
        }
        boolean standsAlone = (style & STANDALONE) != 0;
        return switch (field) {
            case ERA -> DateNames.of(locale).eras(size);
            case MONTH -> DateNames.of(locale).months(standsAlone, size);
            case DAY_OF_WEEK -> fromSunday(DateNames.of(locale).weekdays(standsAlone, size));
            case AM_PM -> DateNames.of(locale).halves();
            default -> null;
        };
    }

    private static String[] fromSunday(String[] fromMonday) {
        Collections.rotate(Arrays.asList(fromMonday), 1);
        return fromMonday;
    }
}
