package mjc.runtime;

import java.util.Locale;

/** How printf asks a Locale for its separators. As a default method, this links the table only if there is one. */
public interface NumberCustoms {
    /** The one between groups of digits, and then the decimal one. */
    default String separators() {
        return LocaleTable.separatorsOf((Locale) this);
    }
}
