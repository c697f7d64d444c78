package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;

/** The text form of Properties: lines of a key and a value, with comments, escapes and continuations. */
final class PropertyLines {
    private static final String BLANKS = " \t\f";
    private static final String SEPARATORS = "=:";

    private PropertyLines() {}

    static void read(BufferedReader source, Properties into) throws IOException {
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            line = withoutIndent(line);
            if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
                continue;
            }
            while (firstUnescaped(line, "") > line.length()) {
                line = line.substring(0, line.length() - 1) + withoutIndent(Objects.toString(source.readLine(), ""));
            }
            int endOfKey = firstUnescaped(line, BLANKS + SEPARATORS);
            String value = withoutIndent(line.substring(endOfKey));
            if (!value.isEmpty() && SEPARATORS.indexOf(value.charAt(0)) >= 0) {
                value = withoutIndent(value.substring(1));
            }
            into.put(unescaped(line.substring(0, endOfKey)), unescaped(value));
        }
    }

    static void write(Properties properties, String comment, Writer target, boolean isAsciiOnly) throws IOException {
        if (comment != null) {
            target.write(commentLines(comment));
        }
        target.write("#" + new Date() + "\n");
        for (Map.Entry<Object, Object> entry : properties.entrySet()) {
            target.write(escaped((String) entry.getKey(), true, isAsciiOnly) + "=");
            target.write(escaped((String) entry.getValue(), false, isAsciiOnly) + "\n");
        }
        target.flush();
    }

    /** A later line that has a comment's mark already gets no other. */
    private static String commentLines(String comment) {
        String plain = comment.replace("\r\n", "\n").replace('\r', '\n');
        StringBuilder text = new StringBuilder("#");
        for (int index = 0; index < plain.length(); index++) {
            char unit = plain.charAt(index);
            boolean needsMark = unit == '\n' && !plain.startsWith("#", index + 1) && !plain.startsWith("!", index + 1);
            text.append(unit > 0xFF ? unicodeEscape(unit) : unit).append(needsMark ? "#" : "");
        }
        return text + "\n";
    }

    private static String escaped(String plain, boolean isKey, boolean isAsciiOnly) {
        StringBuilder text = new StringBuilder();
        for (char unit : plain.toCharArray()) {
            int control = "\t\n\f\r".indexOf(unit);
            if (control >= 0 || "\\=:#!".indexOf(unit) >= 0 || unit == ' ' && (isKey || text.isEmpty())) {
                text.append('\\').append(control >= 0 ? "tnfr".charAt(control) : unit);
            } else {
                text.append(isAsciiOnly && (unit < ' ' || unit > '~') ? unicodeEscape(unit) : unit);
            }
        }
        return text.toString();
    }

    private static String unicodeEscape(char unit) {
        return "\\u" + HexFormat.of().withUpperCase().toHexDigits(unit);
    }

    private static String withoutIndent(String text) {
        int start = 0;
        while (start < text.length() && BLANKS.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return text.substring(start);
    }

    /** The length if there is none, and one more if a last backslash escapes the end of the line. */
    private static int firstUnescaped(String text, String wanted) {
        int index = 0;
        while (index < text.length() && wanted.indexOf(text.charAt(index)) < 0) {
            index += text.charAt(index) == '\\' ? 2 : 1;
        }
        return index;
    }

    private static String unescaped(String text) {
        StringBuilder plain = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char unit = text.charAt(index);
            if (unit == '\\') {
                unit = text.charAt(++index);
                if (unit == 'u') {
                    unit = unitAt(text, index + 1);
                    index += 4;
                } else if ("tnfr".indexOf(unit) >= 0) {
                    unit = "\t\n\f\r".charAt("tnfr".indexOf(unit));
                }
            }
            plain.append(unit);
        }
        return plain.toString();
    }

    private static char unitAt(String text, int start) {
        for (int index = start; index < start + 4; index++) {
            if (index == text.length() || !HexFormat.isHexDigit(text.charAt(index))) {
                throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            }
        }
        return (char) HexFormat.fromHexDigits(text, start, start + 4);
    }
}
