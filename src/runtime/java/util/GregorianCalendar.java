package java.util;

import java.time.ZonedDateTime;
import mjc.runtime.time.Days;
import mjc.runtime.time.Weeks;

/** The everyday calendar. January is month 0, and Sunday is day 1 of the week. */
public class GregorianCalendar extends Calendar {
    public static final int BC = 0;
    public static final int AD = 1;

    private static final int HOUR_MILLIS = 3_600_000;
    private static final int LAST_YEAR = 292_278_994;
    private static final int LAST_YEAR_BC = 292_269_054;

    public GregorianCalendar() {
        this(TimeZone.getDefault());
    }

    public GregorianCalendar(TimeZone zone) {
        this(zone, Locale.getDefault());
    }

    public GregorianCalendar(Locale locale) {
        this(TimeZone.getDefault(), locale);
    }

    public GregorianCalendar(TimeZone zone, Locale locale) {
        super(zone, locale);
        setTimeInMillis(System.currentTimeMillis());
    }

    public GregorianCalendar(int year, int month, int day) {
        this(year, month, day, 0, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute, second);
        fields[AM_PM] = hour / 12;
        fields[HOUR] = hour % 12;
        ages[AM_PM] = ages[HOUR] = COMPUTED;
    }

    public static GregorianCalendar from(ZonedDateTime moment) {
        GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone(moment.getZone()));
        calendar.weeks = Weeks.iso();
        calendar.setTimeInMillis(moment.toInstant().toEpochMilli());
        return calendar;
    }

    public ZonedDateTime toZonedDateTime() {
        return toInstant().atZone(getTimeZone().toZoneId());
    }

    public final Date getGregorianChange() {
        return new Date(HistoricDays.FIRST_GREGORIAN * Days.MILLISECONDS);
    }

    public boolean isLeapYear(int year) {
        return HistoricDays.isLeap(year);
    }

    public String getCalendarType() {
        return "gregory";
    }

    public void add(int field, int amount) {
        if (!mayMove(field, amount)) {
            return;
        }
        switch (field) {
            case ERA -> set(ERA, Math.clamp((long) fields[ERA] + amount, BC, AD));
            case YEAR -> moveToMonth(year() + amount, fields[MONTH]);
            case MONTH -> moveToMonth(year(), (long) fields[MONTH] + amount);
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> addOnClock(7 * Days.MILLISECONDS * amount);
            case DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK -> addOnClock(Days.MILLISECONDS * amount);
            case AM_PM -> addOnClock(Days.MILLISECONDS / 2 * amount);
            case HOUR, HOUR_OF_DAY -> setTimeInMillis(time + (long) HOUR_MILLIS * amount);
            default -> setTimeInMillis(time + (field == MINUTE ? 60_000L : field == SECOND ? 1_000L : 1L) * amount);
        }
    }

    public void roll(int field, boolean isUp) {
        roll(field, isUp ? 1 : -1);
    }

    /** As add, but the field wraps around and the larger fields stay. */
    public void roll(int field, int amount) {
        if (!mayMove(field, amount)) {
            return;
        }
        long day = day();
        long month = HistoricDays.of(year(), fields[MONTH], 1);
        long nextMonth = HistoricDays.of(year(), fields[MONTH] + 1, 1);
        switch (field) {
            case MONTH -> moveToMonth(year(), wrapped(field, amount));
            case DAY_OF_MONTH -> moveToDay(rolled(day, amount, 1, month, nextMonth));
            case DAY_OF_WEEK -> moveToDay(rolled(day, amount, 1, day - weeks.placeOf(day),
                    day - weeks.placeOf(day) + 7));
            case DAY_OF_WEEK_IN_MONTH -> moveToDay(rolled(day, amount, 7, month, nextMonth));
            case WEEK_OF_MONTH -> moveToDay(Math.clamp(day + 7 * (wrapped(field, amount) - fields[field]), month,
                    nextMonth - 1));
            case WEEK_OF_YEAR -> moveToDay(rolledWeek(day, amount));
            case HOUR, HOUR_OF_DAY -> add(field, wrapped(field, amount) - fields[field]);
            default -> set(field, wrapped(field, amount));
        }
    }

    public int getMinimum(int field) {
        return switch (field) {
            case YEAR, WEEK_OF_YEAR, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH -> 1;
            case ZONE_OFFSET -> -13 * HOUR_MILLIS;
            default -> 0;
        };
    }

    public int getGreatestMinimum(int field) {
        return getMinimum(field);
    }

    public int getMaximum(int field) {
        return switch (field) {
            case ERA, AM_PM -> 1;
            case YEAR -> LAST_YEAR;
            case MONTH, HOUR -> 11;
            case WEEK_OF_YEAR -> 53;
            case WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> 6;
            case DAY_OF_MONTH -> 31;
            case DAY_OF_YEAR -> 366;
            case DAY_OF_WEEK -> 7;
            case HOUR_OF_DAY -> 23;
            case MINUTE, SECOND -> 59;
            case MILLISECOND -> 999;
            case ZONE_OFFSET -> 14 * HOUR_MILLIS;
            case DST_OFFSET -> 2 * HOUR_MILLIS;
            default -> throw new ArrayIndexOutOfBoundsException(field);
        };
    }

    /** October 1582, which lost ten days, sets most of these. */
    public int getLeastMaximum(int field) {
        return switch (field) {
            case YEAR -> LAST_YEAR_BC;
            case WEEK_OF_YEAR -> 50;
            case WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> 3;
            case DAY_OF_MONTH -> 28;
            case DAY_OF_YEAR -> 355;
            case DST_OFFSET -> HOUR_MILLIS / 3;
            default -> getMaximum(field);
        };
    }

    public int getActualMinimum(int field) {
        return getMinimum(field);
    }

    public int getActualMaximum(int field) {
        GregorianCalendar now = settled();
        long lastOfMonth = now.startOfMonth(1) - 1;
        return switch (field) {
            case YEAR -> now.fields[ERA] == BC ? LAST_YEAR_BC : LAST_YEAR;
            case WEEK_OF_YEAR -> weeksIn(now.year());
            case WEEK_OF_MONTH -> weeks.number(lastOfMonth, now.startOfMonth(0));
            case DAY_OF_MONTH -> HistoricDays.dayOfMonth(lastOfMonth);
            case DAY_OF_YEAR -> (int) (startOfYear(now.year() + 1) - startOfYear(now.year()));
            case DAY_OF_WEEK_IN_MONTH -> now.fields[field] + (int) (lastOfMonth - now.day()) / 7;
            default -> getMaximum(field);
        };
    }

    public final boolean isWeekDateSupported() {
        return true;
    }

    public int getWeekYear() {
        complete();
        return weekYearOf(day());
    }

    public int getWeeksInWeekYear() {
        return weeksIn(getWeekYear());
    }

    public void setWeekDate(int weekYear, int week, int weekday) {
        if (weekday < SUNDAY || weekday > SATURDAY) {
            throw new IllegalArgumentException("invalid dayOfWeek: " + weekday);
        }
        if (!isLenient() && (week < 1 || week > weeksIn(weekYear))) {
            throw new IllegalArgumentException();
        }
        moveToDay(inWeek(startOfYear(weekYear), week, weekday));
        complete();
    }

    protected void computeFields() {
        int offset = getTimeZone().getOffset(time);
        long day = dayAt(time);
        int millis = Math.floorMod(Math.floorMod(time, Days.MILLISECONDS) + offset, (int) Days.MILLISECONDS);
        int year = HistoricDays.yearOf(day);
        fields[ERA] = year > 0 ? AD : BC;
        fields[YEAR] = year > 0 ? year : 1 - year;
        fields[MONTH] = HistoricDays.monthOf(day);
        long month = HistoricDays.of(year, fields[MONTH], 1);
        fields[WEEK_OF_YEAR] = weeks.number(day, startOfYear(weekYearOf(day)));
        fields[WEEK_OF_MONTH] = weeks.number(day, month);
        fields[DAY_OF_MONTH] = HistoricDays.dayOfMonth(day);
        fields[DAY_OF_YEAR] = (int) (day - startOfYear(year)) + 1;
        fields[DAY_OF_WEEK] = Days.weekday(day) % 7 + 1;
        fields[DAY_OF_WEEK_IN_MONTH] = (int) (day - month) / 7 + 1;
        fields[HOUR_OF_DAY] = millis / HOUR_MILLIS;
        fields[AM_PM] = fields[HOUR_OF_DAY] / 12;
        fields[HOUR] = fields[HOUR_OF_DAY] % 12;
        fields[MINUTE] = millis / 60_000 % 60;
        fields[SECOND] = millis / 1_000 % 60;
        fields[MILLISECOND] = millis % 1_000;
        fields[DST_OFFSET] = getTimeZone().savingAt(time);
        fields[ZONE_OFFSET] = offset - fields[DST_OFFSET];
    }

    protected void computeTime() {
        int twelveHourAge = isSet(HOUR) && isSet(AM_PM) || !isSet(HOUR_OF_DAY)
                ? Math.max(ages[HOUR], ages[AM_PM]) : UNSET;
        long hour = twelveHourAge > ages[HOUR_OF_DAY] ? 12L * fields[AM_PM] + fields[HOUR] : fields[HOUR_OF_DAY];
        long onClock = (((24 * dayFromFields() + hour) * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1_000
                + fields[MILLISECOND];
        int offset = getTimeZone().offsetOnClock(onClock);
        int saving = getTimeZone().savingAt(onClock - offset);
        time = onClock - givenOr(ZONE_OFFSET, offset - saving) - givenOr(DST_OFFSET, saving);
        if (!isLenient()) {
            checkKept(onClock);
        }
    }

    /** Of the ways to name a day, the one that was completed last counts. Failing that, a part of one does. */
    private long dayFromFields() {
        long year = isSet(YEAR) ? year() : 1970;
        int latest = Math.max(Math.max(ages[DAY_OF_MONTH], ages[DAY_OF_YEAR]), Math.max(withWeekday(WEEK_OF_YEAR),
                Math.max(withWeekday(WEEK_OF_MONTH), withWeekday(DAY_OF_WEEK_IN_MONTH))));
        boolean isPartial = latest == UNSET
                && (isSet(DAY_OF_WEEK) || isSet(WEEK_OF_YEAR) || isSet(WEEK_OF_MONTH) || isSet(DAY_OF_WEEK_IN_MONTH));
        if (latest == ages[DAY_OF_MONTH] && !isPartial) {
            return HistoricDays.of(year, fields[MONTH], isSet(DAY_OF_MONTH) ? fields[DAY_OF_MONTH] : 1);
        }
        if (latest == ages[DAY_OF_YEAR] && !isPartial) {
            return startOfYear(year) + fields[DAY_OF_YEAR] - 1;
        }
        int weekday = isSet(DAY_OF_WEEK) ? fields[DAY_OF_WEEK] : getFirstDayOfWeek();
        if (ages[WEEK_OF_YEAR] > Math.max(ages[WEEK_OF_MONTH], ages[DAY_OF_WEEK_IN_MONTH])) {
            return inWeek(startOfYear(year), fields[WEEK_OF_YEAR], weekday);
        }
        long month = HistoricDays.of(year, fields[MONTH], 1);
        if (isSet(WEEK_OF_MONTH) && ages[WEEK_OF_MONTH] >= ages[DAY_OF_WEEK_IN_MONTH]) {
            return inWeek(month, fields[WEEK_OF_MONTH], weekday);
        }
        int number = isSet(DAY_OF_WEEK_IN_MONTH) ? fields[DAY_OF_WEEK_IN_MONTH] : 1;
        long from = number >= 0 ? month + 7L * (number - 1)
                : HistoricDays.of(year, fields[MONTH] + 1L, 1) + 7L * number;
        return from + Math.floorMod(weekday - 1 - Days.weekday(from), 7);
    }

    /** A strict calendar refuses a field that is out of range, or that would not come back as it was set. */
    private void checkKept(long onClock) {
        Calendar outcome = scratch();
        boolean hasOwnOffset = ages[ZONE_OFFSET] > COMPUTED || ages[DST_OFFSET] > COMPUTED;
        outcome.setTimeZone(hasOwnOffset ? TimeZone.getTimeZone("UTC") : getTimeZone());
        outcome.setTimeInMillis(hasOwnOffset ? onClock : time);
        for (int field = 0; field < FIELD_COUNT; field++) {
            if (ages[field] > COMPUTED && (fields[field] < getMinimum(field) || fields[field] > getMaximum(field))) {
                throw new IllegalArgumentException(nameOf(field));
            }
        }
        for (int field = 0; field < ZONE_OFFSET; field++) {
            if (ages[field] > COMPUTED && fields[field] != outcome.fields[field]) {
                throw new IllegalArgumentException(nameOf(field) + ": " + fields[field] + " -> "
                        + outcome.fields[field]);
            }
        }
    }

    private int withWeekday(int field) {
        return isSet(field) && isSet(DAY_OF_WEEK) ? Math.max(ages[field], ages[DAY_OF_WEEK]) : UNSET;
    }

    private int givenOr(int field, int otherwise) {
        return ages[field] > COMPUTED ? fields[field] : otherwise;
    }

    /** With a year 0 and negative years, unlike the field. */
    private long year() {
        return isSet(ERA) && fields[ERA] == BC ? 1L - fields[YEAR] : fields[YEAR];
    }

    private long day() {
        return dayAt(time);
    }

    /** In two steps, since the offset may carry the last moments beyond a long. */
    private long dayAt(long millis) {
        long onClock = Math.floorMod(millis, Days.MILLISECONDS) + getTimeZone().getOffset(millis);
        return Math.floorDiv(millis, Days.MILLISECONDS) + Math.floorDiv(onClock, Days.MILLISECONDS);
    }

    private static long startOfYear(long year) {
        return HistoricDays.of(year, JANUARY, 1);
    }

    private long startOfMonth(int ahead) {
        return HistoricDays.of(year(), fields[MONTH] + ahead, 1);
    }

    private int weekYearOf(long day) {
        return HistoricDays.yearOf(day - weeks.placeOf(day) + 7 - weeks.leastDays());
    }

    private int weeksIn(long year) {
        return weeks.number(weeks.firstWeekFrom(startOfYear(year + 1)) - 1, startOfYear(year));
    }

    private long inWeek(long start, long week, int weekday) {
        return weeks.firstWeekFrom(start) + 7 * (week - 1) + Math.floorMod(weekday - getFirstDayOfWeek(), 7);
    }

    private GregorianCalendar settled() {
        GregorianCalendar copy = (GregorianCalendar) scratch();
        copy.complete();
        return copy;
    }

    private boolean mayMove(int field, int amount) {
        if (amount != 0 && (field < 0 || field >= ZONE_OFFSET)) {
            throw new IllegalArgumentException();
        }
        if (amount != 0) {
            complete();
        }
        return amount != 0;
    }

    private int wrapped(int field, int amount) {
        int least = field == WEEK_OF_MONTH ? weeks.number(startOfMonth(0), startOfMonth(0)) : getMinimum(field);
        return (int) rolled(fields[field], amount, 1, least, getActualMaximum(field) + 1L);
    }

    /** Takes so many steps, starting over whenever one would leave the range. Its end is not part of it. */
    private static long rolled(long value, int amount, int step, long start, long end) {
        long first = start + Math.floorMod(value - start, step);
        return first + step * Math.floorMod((value - first) / step + amount, Math.ceilDiv(end - first, step));
    }

    /** Among the same weekdays that lie both in this year and in one of its weeks. */
    private long rolledWeek(long day, int amount) {
        long start = startOfYear(year());
        long end = startOfYear(year() + 1);
        return rolled(day, amount, 7, Math.max(start, weeks.firstWeekFrom(start)),
                Math.min(end, weeks.firstWeekFrom(end)));
    }

    /** Keeps the day of the month, or takes the last that there is. */
    private void moveToMonth(long year, long month) {
        long last = HistoricDays.of(year, month + 1, 1) - 1;
        moveToDay(Math.min(HistoricDays.of(year, month, fields[DAY_OF_MONTH]), last));
    }

    private void moveToDay(long day) {
        int year = HistoricDays.yearOf(day);
        set(ERA, year > 0 ? AD : BC);
        set(year > 0 ? year : 1 - year, HistoricDays.monthOf(day), HistoricDays.dayOfMonth(day));
    }

    /** Makes up for a change of offset on the way, unless that would land on another day. */
    private void addOnClock(long millis) {
        long moved = time + millis;
        long corrected = moved + getTimeZone().getOffset(time) - getTimeZone().getOffset(moved);
        long wantedDay = Math.floorDiv(moved + getTimeZone().getOffset(time), Days.MILLISECONDS);
        setTimeInMillis(dayAt(corrected) == wantedDay ? corrected : moved);
    }
}
