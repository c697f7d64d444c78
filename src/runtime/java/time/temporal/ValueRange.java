package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;

/** The values of a field. Either end may vary, as the last day of a month does. */
public final class ValueRange implements Serializable {
    private final long minimum;
    private final long largestMinimum;
    private final long smallestMaximum;
    private final long maximum;

    private ValueRange(long minimum, long largestMinimum, long smallestMaximum, long maximum) {
        this.minimum = minimum;
        this.largestMinimum = largestMinimum;
        this.smallestMaximum = smallestMaximum;
        this.maximum = maximum;
    }

    public static ValueRange of(long minimum, long maximum) {
        return of(minimum, maximum, maximum);
    }

    public static ValueRange of(long minimum, long smallestMaximum, long maximum) {
        return of(minimum, minimum, smallestMaximum, maximum);
    }

    public static ValueRange of(long minimum, long largestMinimum, long smallestMaximum, long maximum) {
        if (minimum > Math.min(largestMinimum, smallestMaximum)
                || Math.max(largestMinimum, smallestMaximum) > maximum) {
            throw new IllegalArgumentException("Minimum value must be less than maximum value");
        }
        return new ValueRange(minimum, largestMinimum, smallestMaximum, maximum);
    }

    public long getMinimum() {
        return minimum;
    }

    public long getLargestMinimum() {
        return largestMinimum;
    }

    public long getSmallestMaximum() {
        return smallestMaximum;
    }

    public long getMaximum() {
        return maximum;
    }

    public boolean isFixed() {
        return minimum == largestMinimum && smallestMaximum == maximum;
    }

    public boolean isIntValue() {
        return minimum == (int) minimum && maximum == (int) maximum;
    }

    public boolean isValidValue(long value) {
        return value >= minimum && value <= maximum;
    }

    public boolean isValidIntValue(long value) {
        return isIntValue() && isValidValue(value);
    }

    public long checkValidValue(long value, TemporalField field) {
        if (!isValidValue(value)) {
            throw refusal(value, field);
        }
        return value;
    }

    public int checkValidIntValue(long value, TemporalField field) {
        if (!isValidIntValue(value)) {
            throw refusal(value, field);
        }
        return (int) value;
    }

    public boolean equals(Object other) {
        return other instanceof ValueRange && toString().equals(other.toString());
    }

    public int hashCode() {
        return toString().hashCode();
    }

    public String toString() {
        return either(minimum, largestMinimum) + " - " + either(smallestMaximum, maximum);
    }

    private static String either(long low, long high) {
        return low == high ? "" + low : low + "/" + high;
    }

    private DateTimeException refusal(long value, TemporalField field) {
        return new DateTimeException("Invalid value" + (field == null ? "" : " for " + field) + " (valid values "
                + this + "): " + value);
    }
}
