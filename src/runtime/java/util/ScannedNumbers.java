package java.util;

import mjc.runtime.Locales;
import mjc.runtime.Machine;

/** Recognises a scanner's tokens as numbers of a locale, and respells them for the parse methods of the wrappers. */
final class ScannedNumbers {
    private ScannedNumbers() {}

    static boolean isBoolean(String token) {
        return token.equalsIgnoreCase("true") || token.equalsIgnoreCase("false");
    }

    /** The token without its group separators, or null if it is null or no whole number. */
    static String whole(String token, int radix, Locale locale) {
        if (token == null) {
            return null;
        }
        char[] units = Machine.charactersOf(token);
        int start = afterSign(units, 0);
        int end = afterDigits(units, start, radix);
        if (end == units.length) {
            return end > start ? token : null;
        }
        char separator = Locales.groupingSeparator(locale);
        return afterGroups(units, start, end, radix, separator) == units.length ? respell(token, locale) : null;
    }

    /** The token as Java source would spell it, or null if it is null or no decimal number. */
    static String decimal(String token, boolean allowsNonFinite, Locale locale) {
        if (token == null) {
            return null;
        }
        char[] units = Machine.charactersOf(token);
        int start = afterSign(units, 0);
        int end = afterGroups(units, start, afterDigits(units, start, 10), 10, Locales.groupingSeparator(locale));
        boolean hasDigits = end > start;
        if (end < units.length && units[end] == Locales.decimalSeparator(locale)) {
            int fractionStart = end + 1;
            end = afterDigits(units, fractionStart, 10);
            hasDigits |= end > fractionStart;
        }
        if (!hasDigits) {
            String name = token.substring(start);
            return allowsNonFinite && (name.equals("NaN") || name.equals("Infinity")) ? token : null;
        }
        if (afterExponent(units, end, 'e') == units.length) {
            return respell(token, locale);
        }
        return allowsNonFinite && isHexadecimal(units, start) ? token : null;
    }

    /** As in 0x1.8p3. */
    private static boolean isHexadecimal(char[] units, int start) {
        int point = afterDigits(units, start + 2, 16);
        if (point >= units.length || units[start] != '0' || (units[start + 1] | 0x20) != 'x' || units[point] != '.') {
            return false;
        }
        int end = afterDigits(units, point + 1, 16);
        return end > point + 1 && end < units.length && afterExponent(units, end, 'p') == units.length;
    }

    private static int afterSign(char[] units, int index) {
        return index < units.length && (units[index] == '-' || units[index] == '+') ? index + 1 : index;
    }

    private static int afterDigits(char[] units, int index, int radix) {
        while (index < units.length && Character.digit((int) units[index], radix) >= 0) {
            index++;
        }
        return index;
    }

    /** Groups of three may follow one to three digits that do not start with a zero. */
    private static int afterGroups(char[] units, int start, int end, int radix, char separator) {
        if (end == start || end > start + 3 || units[start] == '0') {
            return end;
        }
        while (end < units.length && units[end] == separator && afterDigits(units, end + 1, radix) == end + 4) {
            end += 4;
        }
        return end;
    }

    private static int afterExponent(char[] units, int index, char letter) {
        if (index == units.length || (units[index] | 0x20) != letter) {
            return index;
        }
        int start = afterSign(units, index + 1);
        int end = afterDigits(units, start, 10);
        return end > start ? end : index;
    }

    private static String respell(String token, Locale locale) {
        char groupingSeparator = Locales.groupingSeparator(locale);
        StringBuilder plain = new StringBuilder();
        for (char unit : Machine.charactersOf(token)) {
            if (unit != groupingSeparator) {
                plain.append(unit == ',' ? '.' : unit);
            }
        }
        return plain.toString();
    }
}
