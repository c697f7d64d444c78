package java.lang;

import java.util.ArrayList;
import java.util.List;

/** The methods of String that came with text blocks: lines, indentation and escapes. */
final class TextLines {
    private TextLines() {}

    static List<String> split(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            lines.add(text.substring(start, end));
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        return lines;
    }

    static String indent(String text, int amount) {
        StringBuilder result = new StringBuilder();
        for (String line : split(text)) {
            int removed = amount < 0 ? -Math.max(amount, -indentation(line)) : 0;
            result.append(" ".repeat(Math.max(amount, 0))).append(line.substring(removed)).append('\n');
        }
        return result.toString();
    }

    /** Blank lines do not count towards the common indentation, except the last. */
    static String stripIndent(String text) {
        List<String> lines = split(text);
        if (text.isEmpty() || text.endsWith("\n") || text.endsWith("\r")) {
            lines.add("");
        }
        int common = indentation(lines.get(lines.size() - 1));
        for (String line : lines) {
            if (!line.isBlank()) {
                common = Math.min(common, indentation(line));
            }
        }
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            lines.set(index, line.isBlank() ? "" : line.substring(common).stripTrailing());
        }
        return String.join("\n", lines);
    }

    static String translateEscapes(String text) {
        StringBuilder result = new StringBuilder();
        int index = 0;
        while (index < text.length()) {
            char unit = text.charAt(index++);
            if (unit == '\\') {
                index = translateEscape(text, index, result);
            } else {
                result.append(unit);
            }
        }
        return result.toString();
    }

    /** Returns the index after the escape. */
    private static int translateEscape(String text, int start, StringBuilder result) {
        char letter = start < text.length() ? text.charAt(start) : '\0';
        int simple = "btnfrs\"'\\".indexOf(letter);
        int end = start + 1;
        if (simple >= 0) {
            result.append("\b\t\n\f\r \"'\\".charAt(simple));
        } else if (isOctal(letter)) {
            int limit = Math.min(text.length(), start + (letter <= '3' ? 3 : 2));
            while (end < limit && isOctal(text.charAt(end))) {
                end++;
            }
            result.append((char) Integer.parseInt(text.substring(start, end), 8));
        } else if (text.startsWith("\r\n", start)) {
            end++;
        } else if (letter != '\n' && letter != '\r') {
            String code = Integer.toHexString(0x10000 | letter).substring(1).toUpperCase();
            throw new IllegalArgumentException("Invalid escape sequence: \\" + letter + " \\\\u" + code);
        }
        return end;
    }

    private static boolean isOctal(char unit) {
        return unit >= '0' && unit <= '7';
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }
}
