package mjc.runtime;

/** Splitting and replacing where the pattern is just text, which needs no regular-expression engine. */
public final class PlainPatterns {
    private PlainPatterns() {}

    /** The one text that the regular expression matches, or null if it is not that simple. */
    public static String textOf(String regex) {
        char[] units = Machine.charactersOf(regex);
        if (units.length == 2 && units[0] == '\\' && isSpecial(units[1])) {
            return regex.substring(1);
        }
        for (char unit : units) {
            if (isSpecial(unit)) {
                return null;
            }
        }
        return regex;
    }

    private static boolean isSpecial(char unit) {
        return "\\.[]{}()*+?^$|".indexOf(unit) >= 0;
    }

    public static String replace(String text, String target, String replacement) {
        int found = text.indexOf(target);
        if (found < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder(text.length());
        int start = 0;
        while (found >= 0) {
            result.append(text, start, found).append(replacement);
            start = found + target.length();
            found = next(text, target, found);
        }
        return result.append(text, start, text.length()).toString();
    }

    public static String[] split(String text, String separator, int limit) {
        Splitter splitter = new Splitter(text, limit);
        int found = text.indexOf(separator);
        while (found >= 0 && splitter.cut(found, found + separator.length())) {
            found = next(text, separator, found);
        }
        return splitter.finish();
    }

    public static String[] splitAtSpaces(String text, int limit) {
        Splitter splitter = new Splitter(text, limit);
        char[] units = Machine.charactersOf(text);
        for (int end = 0; end < units.length; end++) {
            int start = end;
            while (end < units.length && (units[end] == ' ' || units[end] >= '\t' && units[end] <= '\r')) {
                end++;
            }
            if (end > start && !splitter.cut(start, end)) {
                break;
            }
        }
        return splitter.finish();
    }

    /** The empty text occurs once at every index. */
    private static int next(String text, String part, int previous) {
        if (part.isEmpty()) {
            return previous < text.length() ? previous + 1 : -1;
        }
        return text.indexOf(part, previous + part.length());
    }
}
