package mjc.runtime.time;

import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** How printf reaches a date or time. As a default method, this links %t only into programs that have one. */
public interface TimeFormatting {
    /** A locale of null is the default one. */
    default String formatTimeIn(Locale locale, char suffix) {
        return formatTimeAs(suffix, locale == null ? Locale.getDefault() : locale);
    }

    default String formatTimeAs(char suffix, Locale locale) {
        TemporalAccessor value = (TemporalAccessor) this;
        return new TimeConversion(value::getLong, () -> TimeConversion.zoneNameOf(value, locale), locale).of(suffix,
                this);
    }
}
