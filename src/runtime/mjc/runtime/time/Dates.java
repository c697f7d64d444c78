package mjc.runtime.time;

import java.util.Date;

/** Turns a number that is to be shown as a time into a Date, without linking a calendar into every printf. */
public final class Dates {
    private Dates() {}

    /** In a program that has a literal such as "%tY" or "{0,date}", the compiler calls the other method instead. */
    public static Object unlinked(Number millis) {
        throw new IllegalArgumentException("not supported: a number as a time, in a format that is not a literal");
    }

    public static Object linked(Number millis) {
        return new Date(millis.longValue());
    }
}
