package mjc.runtime.time;

import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.function.Supplier;

/** The complaints that all kinds of dates and times share. */
public final class Refusals {
    private Refusals() {}

    public static DateTimeException of(TemporalField field) {
        return new UnsupportedTemporalTypeException("Unsupported field: " + field);
    }

    public static DateTimeException of(TemporalUnit unit) {
        return new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    }

    public static DateTimeException toObtain(String type, TemporalAccessor source, Throwable cause) {
        return new DateTimeException("Unable to obtain " + type + " from TemporalAccessor: " + source + " of type "
                + source.getClass().getName(), cause);
    }

    /** Makes a value of the named type, and blames the source if that fails. */
    public static <T> T obtaining(String type, TemporalAccessor source, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (DateTimeException cause) {
            throw toObtain(type, source, cause);
        }
    }
}
