package java.lang;

import java.util.Locale;

/** Changes the case of whole strings, where a few letters do not map one to one. */
final class CaseConversion {
    private static final char SHARP_S = 0xDF;
    private static final char DOTTED_CAPITAL_I = 0x130;
    private static final char DOTLESS_SMALL_I = 0x131;
    private static final char COMBINING_DOT = 0x307;
    private static final char CAPITAL_SIGMA = 0x3A3;
    private static final char FINAL_SIGMA = 0x3C2;

    private CaseConversion() {}

    static String toUpperCase(String text) {
        char[] result = new char[text.value.length];
        int length = 0;
        for (char unit : text.value) {
            String longer = unit < SHARP_S ? null : Unicode.toLongerUpperCase(unit);
            if (longer != null) {
                return toUpperCase(text.replace(String.valueOf(unit), longer));
            }
            result[length++] = Character.toUpperCase(unit);
        }
        return unlessUnchanged(text, result);
    }

    static String toLowerCase(String text) {
        char[] value = text.value;
        char[] result = new char[value.length];
        for (int index = 0; index < value.length; index++) {
            char unit = value[index];
            if (unit == DOTTED_CAPITAL_I) {
                return toLowerCase(text.replace(String.valueOf(unit), "i" + COMBINING_DOT));
            }
            result[index] = unit == CAPITAL_SIGMA && endsWord(value, index) ? FINAL_SIGMA : Character.toLowerCase(unit);
        }
        return unlessUnchanged(text, result);
    }

    static String toUpperCase(String text, Locale locale) {
        return toUpperCase(keepsDots(locale) ? text.replace('i', DOTTED_CAPITAL_I) : text);
    }

    static String toLowerCase(String text, Locale locale) {
        return toLowerCase(keepsDots(locale)
                ? text.replace('I', DOTLESS_SMALL_I).replace(DOTTED_CAPITAL_I, 'i') : text);
    }

    /** In Turkish and Azerbaijani, i with a dot and i without are two letters. */
    private static boolean keepsDots(Locale locale) {
        return locale.getLanguage().equals("tr") || locale.getLanguage().equals("az");
    }

    /** The form in which two units that differ only in case are equal. */
    static char fold(char unit) {
        return Character.toLowerCase(Character.toUpperCase(unit));
    }

    private static boolean endsWord(char[] text, int index) {
        return index > 0 && hasCase(text[index - 1]) && (index + 1 == text.length || !hasCase(text[index + 1]));
    }

    private static boolean hasCase(char unit) {
        return unit == SHARP_S || Character.toLowerCase(unit) != Character.toUpperCase(unit);
    }

    private static String unlessUnchanged(String text, char[] result) {
        return CharArrays.occursAt(text.value, 0, result) ? text : new String(result, true);
    }
}
