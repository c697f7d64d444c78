package mjc.runtime;

import java.util.Formattable;
import java.util.Formatter;
import java.util.Locale;

/** How printf reaches a Formattable. As a default method, this links Formatter only into programs that have one. */
public interface SelfFormatting {
    default void formatSelfInto(StringBuilder text, Locale locale, int flags, int width, int precision) {
        Formatter formatter = new Formatter(text, locale == null ? Locale.getDefault() : locale);
        ((Formattable) this).formatTo(formatter, flags, width, precision);
    }
}
