package java.nio.file;

import java.util.regex.PatternSyntaxException;
import mjc.runtime.PathNames;

/** Translates a glob to a regular expression: {@code *.{c,h}} becomes {@code [^/]*\.(?:c|h)}. */
final class Globs {
    private Globs() {}

    static String toRegex(String glob) {
        String inPart = "[^" + literal(PathNames.separator()) + "]";
        StringBuilder regex = new StringBuilder();
        boolean isInGroup = false;
        for (int index = 0; index < glob.length(); index++) {
            char unit = glob.charAt(index);
            if (glob.startsWith("**", index)) {
                regex.append(".*");
                index++;
            } else if (unit == '*' || unit == '?') {
                regex.append(inPart).append(unit == '*' ? "*" : "");
            } else if (unit == '[') {
                int end = glob.indexOf(']', index);
                require(end > index, "Missing ']", glob, glob.length() - 1);
                regex.append("(?=").append(inPart).append(')').append(choice(glob.substring(index + 1, end)));
                index = end;
            } else if (unit == '{' || unit == '}' && isInGroup) {
                require(unit == '}' || !isInGroup, "Cannot nest groups", glob, index);
                isInGroup = unit == '{';
                regex.append(isInGroup ? "(?:" : ")");
            } else if (unit == '\\') {
                require(index + 1 < glob.length(), "No character to escape", glob, index);
                regex.append(literal(glob.charAt(++index)));
            } else {
                regex.append(unit == ',' && isInGroup ? "|" : literal(unit == '/' ? PathNames.separator() : unit));
            }
        }
        require(!isInGroup, "Missing '}", glob, glob.length() - 1);
        return regex.toString();
    }

    /** What stands between square brackets: a first ! negates, a hyphen makes a range, and all else is itself. */
    private static String choice(String members) {
        StringBuilder choice = new StringBuilder("[");
        for (int index = 0; index < members.length(); index++) {
            char unit = members.charAt(index);
            choice.append(unit == '!' && index == 0 ? "^" : unit == '-' ? "-" : literal(unit));
        }
        return choice.append(']').toString();
    }

    private static String literal(char unit) {
        return (unit < 0x80 && !Character.isLetterOrDigit(unit) ? "\\" : "") + unit;
    }

    private static void require(boolean holds, String fault, String glob, int index) {
        if (!holds) {
            throw new PatternSyntaxException(fault, glob, index);
        }
    }
}
