package java.time.chrono;

import java.time.DateTimeException;

/** Before and after the start of the year 1. */
public enum IsoEra {
    BCE, CE;

    public static IsoEra of(int value) {
        if (value != 0 && value != 1) {
            throw new DateTimeException("Invalid era: " + value);
        }
        return values()[value];
    }

    public int getValue() {
        return ordinal();
    }
}
