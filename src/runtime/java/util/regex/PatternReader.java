package java.util.regex;

/** The lexical half of parsing a regular expression: quoting, comments, escapes and character classes. */
final class PatternReader {
    static final int END = -1;

    private final String regex;
    /** The expression with each quoted stretch written out in escapes. */
    private final String text;
    int position;
    int flags;

    PatternReader(String regex, int flags) {
        this.regex = regex;
        this.flags = flags;
        text = expandQuotes((flags & Pattern.LITERAL) != 0 ? Pattern.quote(regex) : regex);
    }

    private static String expandQuotes(String regex) {
        StringBuilder result = new StringBuilder();
        boolean isQuoted = false;
        for (int index = 0; index < regex.length(); index++) {
            char unit = regex.charAt(index);
            if (unit == '\\' && regex.startsWith(isQuoted ? "E" : "Q", index + 1)) {
                isQuoted = !isQuoted;
                index++;
            } else if (isQuoted && unit < 0x80) {
                result.append("\\x").append(Integer.toHexString(0x100 | unit), 1, 3);
            } else if (unit == '\\' && index + 1 < regex.length()) {
                result.append(unit).append(regex.charAt(++index));
            } else {
                result.append(unit);
            }
        }
        return result.toString();
    }

    /** An error at the character that was read last. */
    PatternSyntaxException error(String description) {
        return new PatternSyntaxException(description, regex, position - 1);
    }

    /** The next character, after any whitespace and comments that the flags allow. */
    int peek() {
        while ((flags & Pattern.COMMENTS) != 0 && position < text.length()) {
            char unit = text.charAt(position);
            if (unit == '#') {
                int lineEnd = text.indexOf('\n', position);
                position = lineEnd < 0 ? text.length() : lineEnd;
            } else if (unit == ' ' || unit >= '\t' && unit <= '\r') {
                position++;
            } else {
                break;
            }
        }
        return peekExactly();
    }

    int peekExactly() {
        return position < text.length() ? text.codePointAt(position) : END;
    }

    int next() {
        peek();
        return nextExactly();
    }

    int nextExactly() {
        int character = peekExactly();
        position += Character.charCount(character);
        return character;
    }

    boolean skip(char expected) {
        boolean isNext = peek() == expected;
        position += isNext ? 1 : 0;
        return isNext;
    }

    boolean skip(String expected) {
        boolean isNext = text.startsWith(expected, position);
        position += isNext ? expected.length() : 0;
        return isNext;
    }

    /** Reads digits, at most so many and while the value stays within the limit; END if there are none. */
    int number(int radix, int mostDigits, int limit) {
        int value = END;
        for (int count = 0; count < mostDigits; count++) {
            int digit = peekExactly() < 0x80 ? Character.digit(peekExactly(), radix) : END;
            if (digit < 0 || digit > limit || Math.max(value, 0) > (limit - digit) / radix) {
                break;
            }
            value = Math.max(value, 0) * radix + digit;
            position++;
        }
        return value;
    }

    /** groupName: letter (letter | digit)* '>' */
    String groupName() {
        int start = position;
        if (!isLatinLetter(nextExactly())) {
            throw error("capturing group name does not start with a Latin letter");
        }
        while (isLatinLetter(peekExactly()) || peekExactly() >= '0' && peekExactly() <= '9') {
            position++;
        }
        if (nextExactly() != '>') {
            throw error("named capturing group is missing trailing '>'");
        }
        return text.substring(start, position - 1);
    }

    private static boolean isLatinLetter(int character) {
        return character >= 'a' && character <= 'z' || character >= 'A' && character <= 'Z';
    }

    /** The character that an escape stands for, its backslash and first letter having been read. */
    int escapedCharacter(int letter) {
        int simple = "tnrfae".indexOf(letter);
        if (simple >= 0) {
            return "\t\n\r\f\7\33".charAt(simple);
        }
        return switch (letter) {
            case END -> throw error("Unexpected internal error");
            case '0' -> required(number(8, 3, 0xFF), "Illegal octal escape sequence");
            case 'x' -> skip("{") ? bracedHexadecimal() : hexadecimal(2, "Illegal hexadecimal escape sequence");
            case 'u' -> unicodeEscape();
            case 'c' -> {
                if (peekExactly() == END) {
                    throw error("Illegal control escape sequence");
                }
                yield nextExactly() ^ 0x40;
            }
            default -> {
                if (isLatinLetter(letter) || letter >= '1' && letter <= '9') {
                    throw error("Illegal/unsupported escape sequence");
                }
                yield letter;
            }
        };
    }

    private int unicodeEscape() {
        char unit = (char) hexadecimal(4, "Illegal Unicode escape sequence");
        boolean isPair = Character.isHighSurrogate(unit) && skip("\\u");
        return isPair ? Character.toCodePoint(unit, (char) unicodeEscape()) : unit;
    }

    private int hexadecimal(int digits, String complaint) {
        int end = position + digits;
        int value = number(16, digits, Character.MAX_VALUE);
        return required(position == end ? value : END, complaint);
    }

    private int bracedHexadecimal() {
        int value = number(16, 8, Character.MAX_CODE_POINT);
        return required(skip("}") ? value : END, "Unclosed hexadecimal escape sequence");
    }

    /** Blames the next character if the value is missing. */
    int required(int value, String complaint) {
        if (value == END) {
            position++;
            throw error(complaint);
        }
        return value;
    }

    /** The set that an escape stands for, its backslash and first letter having been read; null if it is no set. */
    CharacterSet escapedSet(int letter) {
        if (letter != 'p' && letter != 'P') {
            return CharacterSet.escaped(letter, flags);
        }
        String name = skip("{") ? bracedName() : Character.toString(Math.max(nextExactly(), 0));
        CharacterSet set = CharacterSet.named(name, flags);
        if (set == null) {
            throw error("Unknown character property name {" + name + "}");
        }
        return letter == 'P' ? set.negated() : set;
    }

    private String bracedName() {
        int start = position;
        int end = text.indexOf('}', start);
        position = (end < 0 ? text.length() : end) + 1;
        if (end <= start) {
            throw error(end < 0 ? "Unclosed character family" : "Empty character family");
        }
        return text.substring(start, end);
    }

    /** characterClass: '^'? members ('&&' members)* ']', its opening bracket having been read */
    CharacterSet characterClass() {
        boolean isNegated = skip("^");
        CharacterSet set = members(member());
        while (skip("&&")) {
            set = peek() == ']' ? set : set.and(members(member()));
        }
        position++;
        return isNegated ? set.negated() : set;
    }

    /** members: member+ */
    private CharacterSet members(CharacterSet set) {
        while (peek() != ']' && !text.startsWith("&&", position)) {
            set = set.or(member());
        }
        return set;
    }

    /** member: '[' characterClass | escapedSet | character ('-' character)? */
    private CharacterSet member() {
        if (peek() == END) {
            throw error("Unclosed character class");
        }
        int first = next();
        if (first == '[') {
            return characterClass();
        }
        if (first == '\\') {
            int letter = nextExactly();
            CharacterSet set = escapedSet(letter);
            if (set != null) {
                return set;
            }
            first = escapedCharacter(letter);
        }
        boolean isRange = peek() == '-' && !text.startsWith("-]", position) && !text.startsWith("-[", position);
        return CharacterSet.range(first, isRange ? rangeEnd(first) : first, flags);
    }

    private int rangeEnd(int first) {
        position++;
        int last = next();
        if (last == '\\') {
            int letter = nextExactly();
            last = escapedSet(letter) == null ? escapedCharacter(letter) : END;
        }
        if (last < first) {
            throw error("Illegal character range");
        }
        return last;
    }
}
