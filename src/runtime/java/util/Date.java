package java.util;

import java.io.Serializable;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import mjc.runtime.Machine;
import mjc.runtime.time.CalendarFormatting;

/** A moment, to the millisecond. The deprecated methods see it in the default zone, and count years from 1900. */
public class Date implements Cloneable, Comparable<Date>, Serializable, CalendarFormatting {
    private static final int BASE_YEAR = 1900;

    private long millis;
    /** Null unless fields were set since the last read. Until then a 31 February may still be mended. */
    private Calendar changed;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long millis) {
        this.millis = millis;
    }

    @Deprecated
    public Date(int year, int month, int day) {
        this(year, month, day, 0, 0);
    }

    @Deprecated
    public Date(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    @Deprecated
    public Date(int year, int month, int day, int hour, int minute, int second) {
        this(new GregorianCalendar(BASE_YEAR + year, month, day, hour, minute, second).getTimeInMillis());
    }

    public static Date from(Instant instant) {
        return new Date(instant.toEpochMilli());
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    public long getTime() {
        if (changed != null) {
            setTime(changed.getTimeInMillis());
        }
        return millis;
    }

    public void setTime(long millis) {
        this.millis = millis;
        changed = null;
    }

    @Deprecated
    public int getYear() {
        return inCalendar().get(Calendar.YEAR) - BASE_YEAR;
    }

    @Deprecated
    public void setYear(int value) {
        change(Calendar.YEAR, value + BASE_YEAR);
    }

    @Deprecated
    public int getMonth() {
        return inCalendar().get(Calendar.MONTH);
    }

    @Deprecated
    public void setMonth(int value) {
        change(Calendar.MONTH, value);
    }

    @Deprecated
    public int getDate() {
        return inCalendar().get(Calendar.DATE);
    }

    @Deprecated
    public void setDate(int value) {
        change(Calendar.DATE, value);
    }

    @Deprecated
    public int getHours() {
        return inCalendar().get(Calendar.HOUR_OF_DAY);
    }

    @Deprecated
    public void setHours(int value) {
        change(Calendar.HOUR_OF_DAY, value);
    }

    @Deprecated
    public int getMinutes() {
        return inCalendar().get(Calendar.MINUTE);
    }

    @Deprecated
    public void setMinutes(int value) {
        change(Calendar.MINUTE, value);
    }

    @Deprecated
    public int getSeconds() {
        return inCalendar().get(Calendar.SECOND);
    }

    @Deprecated
    public void setSeconds(int value) {
        change(Calendar.SECOND, value);
    }

    @Deprecated
    public int getDay() {
        return inCalendar().get(Calendar.DAY_OF_WEEK) - Calendar.SUNDAY;
    }

    @Deprecated
    public int getTimezoneOffset() {
        return -TimeZone.getDefault().getOffset(getTime()) / 60_000;
    }

    @Deprecated
    public String toLocaleString() {
        return DateFormat.getDateTimeInstance().format(this);
    }

    @Deprecated
    public String toGMTString() {
        DateFormat format = new SimpleDateFormat("d MMM y HH:mm:ss z", Locale.US);
        format.setTimeZone(TimeZone.getTimeZone("GMT"));
        return format.format(this);
    }

    public boolean before(Date other) {
        return compareTo(other) < 0;
    }

    public boolean after(Date other) {
        return compareTo(other) > 0;
    }

    public int compareTo(Date other) {
        return Long.compare(getTime(), other.getTime());
    }

    public boolean equals(Object other) {
        return other instanceof Date that && getTime() == that.getTime();
    }

    public int hashCode() {
        return Long.hashCode(getTime());
    }

    public Object clone() {
        Date copy = (Date) Machine.copyOf(this);
        copy.setTime(getTime());
        return copy;
    }

    /** As %tc, but the year has no zeros in front. */
    public String toString() {
        String text = formatTimeAs('c', Locale.US);
        return text.substring(0, text.lastIndexOf(' ') + 1) + inCalendar().get(Calendar.YEAR);
    }

    private Calendar inCalendar() {
        Calendar calendar = new GregorianCalendar();
        calendar.setTime(this);
        return calendar;
    }

    private void change(int field, int value) {
        changed = changed != null ? changed : inCalendar();
        changed.set(field, value);
    }
}
