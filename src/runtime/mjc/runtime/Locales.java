package mjc.runtime;

import java.util.Locale;

/** The default locale, and how locales write numbers. Null stands for the default, so that most programs need none. */
public final class Locales {
    /** What Locale.setDefault was given; until then the default is American English. */
    public static Locale chosenDefault;

    private Locales() {}

    public static char groupingSeparator(Locale locale) {
        return separators(locale).charAt(0);
    }

    public static char decimalSeparator(Locale locale) {
        return separators(locale).charAt(1);
    }

    public static RuntimeException refusal(String what, Locale locale) {
        return new UnsupportedOperationException("not supported: " + what + " in the locale " + locale);
    }

    private static String separators(Locale locale) {
        NumberCustoms customs = locale != null ? locale : chosenDefault;
        return customs == null ? ",." : customs.separators();
    }
}
