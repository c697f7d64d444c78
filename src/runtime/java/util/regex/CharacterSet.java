package java.util.regex;

import java.util.function.IntPredicate;

/** A set of code points. Its test may be a deep combination of others, so the answers for ASCII are remembered. */
final class CharacterSet {
    private static final int ASCII_END = 0x80;
    private static final byte UNKNOWN = 0;
    private static final byte INSIDE = 1;
    private static final byte OUTSIDE = 2;
    /** The general categories, in the order of their numbers in Character. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    private final IntPredicate test;
    private byte[] answers;

    private CharacterSet(IntPredicate test) {
        this.test = test;
    }

    boolean contains(int codePoint) {
        if (codePoint >= ASCII_END) {
            return test.test(codePoint);
        }
        if (answers == null) {
            answers = new byte[ASCII_END];
        }
        if (answers[codePoint] == UNKNOWN) {
            answers[codePoint] = test.test(codePoint) ? INSIDE : OUTSIDE;
        }
        return answers[codePoint] == INSIDE;
    }

    CharacterSet or(CharacterSet other) {
        return new CharacterSet(test.or(other.test));
    }

    CharacterSet and(CharacterSet other) {
        return new CharacterSet(test.and(other.test));
    }

    CharacterSet negated() {
        return new CharacterSet(test.negate());
    }

    static CharacterSet range(int first, int last, int flags) {
        IntPredicate exact = character -> character >= first && character <= last;
        return new CharacterSet(character -> exact.test(character) || ignoresCaseOf(character, flags)
                && (exact.test(Character.toUpperCase(character)) || exact.test(Character.toLowerCase(character))));
    }

    static boolean ignoresCaseOf(int codePoint, int flags) {
        return (flags & Pattern.CASE_INSENSITIVE) != 0
                && (codePoint < ASCII_END || (flags & (Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS)) != 0);
    }

    static boolean endsLine(int codePoint, int flags) {
        return codePoint == '\n' || (flags & Pattern.UNIX_LINES) == 0
                && (codePoint == '\r' || codePoint == 0x85 || codePoint == 0x2028 || codePoint == 0x2029);
    }

    static CharacterSet dot(int flags) {
        return new CharacterSet(character -> (flags & Pattern.DOTALL) != 0 || !endsLine(character, flags));
    }

    /** The set that a backslash and this letter stand for, or null. */
    static CharacterSet escaped(int letter, int flags) {
        return switch (letter) {
            case 'd' -> named("Digit", flags);
            case 's' -> named("Space", flags);
            case 'w' -> named("Alnum", flags).or(range('_', '_', 0));
            case 'h' -> category("Zs").or(ranges("\t\t\u180E\u180E"));
            case 'v' -> ranges("\n\r\205\205\u2028\u2029");
            case 'D', 'S', 'W', 'H', 'V' -> escaped(letter - 'A' + 'a', flags).negated();
            default -> null;
        };
    }

    /** The set that <code>\p{name}</code> stands for, or null. */
    static CharacterSet named(String name, int flags) {
        boolean isCased = name.equals("Lu") || name.equals("Ll") || name.contains("Upper") || name.contains("Lower");
        if (isCased && (flags & Pattern.CASE_INSENSITIVE) != 0) {
            CharacterSet exact = named(name, flags & ~Pattern.CASE_INSENSITIVE);
            return exact == null ? null : new CharacterSet(character -> exact.contains(Character.toUpperCase(character))
                    || exact.contains(Character.toLowerCase(character)));
        }
        boolean hasPrefix = name.startsWith("Is");
        String bare = hasPrefix ? name.substring(2) : name.startsWith("java") ? name.substring(4) : name;
        boolean isUnicode = bare != name || (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
        CharacterSet set = isUnicode ? property(bare) : null;
        if (set == null) {
            set = posix(bare);
        }
        return set != null ? set : category(bare);
    }

    private static CharacterSet posix(String name) {
        return switch (name) {
            case "Lower" -> ranges("az");
            case "Upper" -> ranges("AZ");
            case "Alpha" -> ranges("azAZ");
            case "Digit" -> ranges("09");
            case "Alnum" -> ranges("azAZ09");
            case "XDigit" -> ranges("09afAF");
            case "Punct" -> ranges("!/:@[`{~");
            case "Graph" -> ranges("!~");
            case "Print" -> ranges(" ~");
            case "Blank" -> ranges("  \t\t");
            case "Space" -> ranges("  \t\r");
            case "Cntrl" -> ranges("\0\37\177\177");
            case "ASCII" -> ranges("\0\177");
            default -> null;
        };
    }

    private static CharacterSet property(String name) {
        return switch (name) {
            case "Lower", "Lowercase", "LowerCase" -> new CharacterSet(character -> Character.isLowerCase(character));
            case "Upper", "Uppercase", "UpperCase" -> new CharacterSet(character -> Character.isUpperCase(character));
            case "Alpha", "Alphabetic" -> new CharacterSet(character -> Character.isAlphabetic(character));
            case "Whitespace" -> new CharacterSet(character -> Character.isWhitespace(character));
            case "Space", "WhiteSpace", "White_Space" -> category("Z").or(ranges("\t\r\205\205"));
            case "Alnum" -> property("Alpha").or(category("Nd"));
            case "LetterOrDigit" -> category("L").or(category("Nd"));
            case "Letter" -> category("L");
            case "Digit" -> category("Nd");
            case "Punct", "Punctuation" -> category("P");
            default -> null;
        };
    }

    /** One letter names all the categories that start with it. */
    private static CharacterSet category(String name) {
        int members = 0;
        for (int type = 0; name.length() <= 2 && 2 * type < CATEGORIES.length(); type++) {
            members |= CATEGORIES.startsWith(name, 2 * type) ? 1 << type : 0;
        }
        int types = members;
        return types == 0 ? null : new CharacterSet(character -> (types >> Character.getType(character) & 1) != 0);
    }

    /** Takes the first and the last character of each range. */
    private static CharacterSet ranges(String bounds) {
        CharacterSet first = range(bounds.charAt(0), bounds.charAt(1), 0);
        return bounds.length() == 2 ? first : first.or(ranges(bounds.substring(2)));
    }
}
