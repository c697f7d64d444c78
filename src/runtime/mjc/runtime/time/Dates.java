package mjc.runtime.time;

import java.util.Date;
import mjc.runtime.Machine;

/** Turns a number that is to be shown as a time into a Date, without linking a calendar into every printf. */
public final class Dates {
    private Dates() {}

    public static Object of(Number millis) {
        if (Machine.formatsTimes()) return dateAt(millis);
        throw new IllegalArgumentException("not supported: a number as a time, in a format that is not a literal");
    }

    /** A method of its own, so that for other programs the compiler does not even read Date. */
    private static Object dateAt(Number millis) {
        return new Date(millis.longValue());
    }
}
