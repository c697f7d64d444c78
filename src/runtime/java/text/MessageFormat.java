package java.text;

import java.util.Date;
import java.util.Locale;
import mjc.runtime.time.CalendarFormatting;
import mjc.runtime.time.Dates;

/** Fills the numbered gaps of a text. A gap may have a type: number, choice, date or time. */
public class MessageFormat extends Format {
    private String pattern;
    private final Locale locale;

    public MessageFormat(String pattern) {
        this(pattern, Locale.getDefault());
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        setPattern(pattern);
    }

    public void applyPattern(String pattern) {
        setPattern(pattern);
    }

    public Locale getLocale() {
        return locale;
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).format(arguments);
    }

    String textOf(Object arguments) {
        return fillAll(pattern, (Object[]) arguments);
    }

    /** Filling with nothing finds the faults of a pattern. */
    private void setPattern(String text) {
        fillAll(text, null);
        pattern = text;
    }

    private String fillAll(String pattern, Object[] arguments) {
        StringBuilder text = new StringBuilder();
        boolean isQuoted = false;
        for (int index = 0; index < pattern.length(); index++) {
            char character = pattern.charAt(index);
            if (pattern.startsWith("''", index)) {
                text.append(pattern.charAt(index++));
            } else if (character == '\'') {
                isQuoted = !isQuoted;
            } else if (character == '{' && !isQuoted) {
                int end = endOfGap(pattern, index);
                text.append(fill(pattern.substring(index + 1, end), arguments));
                index = end;
            } else {
                text.append(character);
            }
        }
        return text.toString();
    }

    private static int endOfGap(String pattern, int start) {
        boolean isQuoted = false;
        for (int index = start, depth = 0; index < pattern.length(); index++) {
            char character = pattern.charAt(index);
            isQuoted ^= character == '\'';
            depth += isQuoted ? 0 : character == '{' ? 1 : character == '}' ? -1 : 0;
            if (depth == 0) {
                return index;
            }
        }
        throw new IllegalArgumentException("Unmatched braces in the pattern.");
    }

    /** A gap is an index, then perhaps a type, then perhaps a style. */
    private String fill(String gap, Object[] arguments) {
        String[] parts = mjc.runtime.PlainPatterns.split(gap, ",", 3);
        int index = argumentIndex(parts[0]);
        String type = parts.length > 1 ? parts[1].trim().toLowerCase() : "";
        String style = parts.length > 2 ? parts[2] : "";
        boolean isTime = type.equals("date") || type.equals("time");
        if (!type.isEmpty() && !isTime && !type.equals("number") && !type.equals("choice")) {
            throw new IllegalArgumentException("unknown format type: " + parts[1]);
        }
        if (arguments == null || index >= arguments.length) {
            return "{" + index + "}";
        }
        Object argument = arguments[index];
        if (argument == null || type.isEmpty() && !(argument instanceof Number || argument instanceof Date)) {
            return "" + argument;
        }
        if (isTime || type.isEmpty() && argument instanceof Date) {
            return dateOf(argument).formatForGap(type, style, locale);
        }
        if (type.equals("choice") && argument instanceof Number number) {
            String chosen = Choices.pick(style, number.doubleValue());
            return chosen.contains("{") ? fillAll(chosen, arguments) : chosen;
        }
        return numberFormat(type.equals("number") ? style : "").format(argument);
    }

    private static CalendarFormatting dateOf(Object argument) {
        if (argument instanceof Number || argument instanceof Date) {
            return (CalendarFormatting) (argument instanceof Number millis ? Dates.of(millis) : argument);
        }
        throw new IllegalArgumentException("Cannot format given Object as a Date");
    }

    private static int argumentIndex(String text) {
        if (text.isEmpty() || !text.chars().allMatch(Character::isDigit)) {
            throw new IllegalArgumentException("can't parse argument number: " + text);
        }
        return Integer.parseInt(text);
    }

    private NumberFormat numberFormat(String style) {
        return switch (style.trim()) {
            case "" -> NumberFormat.getInstance(locale);
            case "integer" -> NumberFormat.getIntegerInstance(locale);
            case "percent" -> NumberFormat.getPercentInstance(locale);
            case "currency" -> NumberFormat.getCurrencyInstance(locale);
            default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
        };
    }
}
