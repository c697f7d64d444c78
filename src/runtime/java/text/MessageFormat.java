package java.text;

import java.io.Serializable;
import mjc.runtime.Machine;

/** Fills the numbered gaps of a text. Of the typed gaps there are only those for numbers and choices. */
public class MessageFormat implements Cloneable, Serializable {
    private final String pattern;

    public MessageFormat(String pattern) {
        this.pattern = pattern;
    }

    public final String format(Object arguments) {
        return format(pattern, (Object[]) arguments);
    }

    public static String format(String pattern, Object... arguments) {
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
    private static String fill(String gap, Object[] arguments) {
        String[] parts = mjc.runtime.PlainPatterns.split(gap, ",", 3);
        int index = argumentIndex(parts[0]);
        boolean isChoice = parts.length > 2 && parts[1].trim().equalsIgnoreCase("choice");
        if (parts.length > 1 && !isChoice && !parts[1].trim().equalsIgnoreCase("number")) {
            throw new IllegalArgumentException("not supported: the format type " + parts[1]);
        }
        if (arguments == null || index >= arguments.length) {
            return "{" + index + "}";
        }
        Object argument = arguments[index];
        if (isChoice && argument instanceof Number number) {
            String chosen = Choices.pick(parts[2], number.doubleValue());
            return chosen.contains("{") ? format(chosen, arguments) : chosen;
        }
        boolean isNumber = argument instanceof Number || argument != null && parts.length > 1;
        return isNumber ? numberFormat(parts.length > 2 && !isChoice ? parts[2] : "").format(argument) : "" + argument;
    }

    private static int argumentIndex(String text) {
        if (text.isEmpty() || !text.chars().allMatch(Character::isDigit)) {
            throw new IllegalArgumentException("can't parse argument number: " + text);
        }
        return Integer.parseInt(text);
    }

    private static NumberFormat numberFormat(String style) {
        return switch (style.trim()) {
            case "" -> NumberFormat.getInstance();
            case "integer" -> NumberFormat.getIntegerInstance();
            case "percent" -> NumberFormat.getPercentInstance();
            case "currency" -> NumberFormat.getCurrencyInstance();
            default -> new DecimalFormat(style);
        };
    }

    public Object clone() {
        return Machine.copyOf(this);
    }
}
