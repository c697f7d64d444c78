package mjc.runtime;

import java.util.Locale;

/** The default locale, and how locales write numbers. Null stands for the default, so that most programs need none. */
public final class Locales {
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final char NARROW_NO_BREAK_SPACE = 0x202F;

    /** What Locale.setDefault was given; until then the default is American English. */
    public static Locale chosenDefault;

    private Locales() {}

    public static char decimalSeparator(Locale locale) {
        return groupingSeparator(locale) == ',' ? '.' : ',';
    }

    public static char groupingSeparator(Locale locale) {
        if (locale == null) {
            locale = chosenDefault;
        }
        if (locale == null) {
            return ',';
        }
        String language = " " + locale.getLanguage() + " ";
        if (" da de el es hr id it nl pt ro sl sr tr vi ".contains(language)) {
            return '.';
        }
        if (" bg cs fi hu nb no pl ru sk sv uk ".contains(language)) {
            return NO_BREAK_SPACE;
        }
        return language.equals(" fr ") ? NARROW_NO_BREAK_SPACE : ',';
    }
}
