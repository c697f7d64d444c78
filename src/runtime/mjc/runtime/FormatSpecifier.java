package mjc.runtime;

import java.util.DuplicateFormatFlagsException;
import java.util.FormatFlagsConversionMismatchException;
import java.util.FormattableFlags;
import java.util.IllegalFormatCodePointException;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.Locale;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;
import mjc.runtime.time.Dates;
import mjc.runtime.time.TimeFormatting;

/** One {@code %[index$][flags][width][.precision]conversion} of a format. FormattedNumber writes the numbers. */
final class FormatSpecifier {
    /** The flags, in the order of their bits. */
    private static final String FLAGS = "-#+ 0,(<";
    static final int LEFT = 1;
    static final int ALTERNATE = 2;
    static final int PLUS = 4;
    static final int SPACE = 8;
    static final int ZEROS = 16;
    static final int GROUPS = 32;
    static final int PARENTHESES = 64;
    static final int PREVIOUS = 128;
    static final int SIGNS = PLUS | SPACE | PARENTHESES;
    static final int ABSENT = -1;

    private final String format;
    final int start;
    /** While parsing, the position reached. */
    int end;
    FormatSpecifier next;
    int argumentIndex = ABSENT;
    private boolean hasOwnIndex;
    private int flags;
    int width;
    int precision = ABSENT;
    /** Always in lower case. */
    char conversion;
    private boolean isUpperCase;

    FormatSpecifier(String format, int start) {
        this.format = format;
        this.start = start;
        end = start + 1;
        parseArgumentIndex();
        parseFlags();
        width = parseNumber();
        if (peek() == '.') {
            end++;
            precision = parseNumber();
            if (precision == ABSENT) {
                throw malformed();
            }
        }
        parseConversion();
        check();
    }

    boolean has(int anyOfFlags) {
        return (flags & anyOfFlags) != 0;
    }

    boolean takesArgument() {
        return conversion != '%' && conversion != 'n';
    }

    public String toString() {
        String index = hasOwnIndex ? (argumentIndex + 1) + "$" : "";
        String size = (width == ABSENT ? "" : "" + width) + (precision == ABSENT ? "" : "." + precision);
        return "%" + spell(flags) + index + size + format.substring(end - (conversion == 't' ? 2 : 1), end);
    }

    private char peek() {
        return end < format.length() ? format.charAt(end) : '\0';
    }

    private int parseNumber() {
        int number = ABSENT;
        for (char digit = peek(); digit >= '0' && digit <= '9'; digit = peek()) {
            number = 10 * Math.max(number, 0) + digit - '0';
            end++;
        }
        return number;
    }

    private void parseArgumentIndex() {
        int number = parseNumber();
        if (number > 0 && peek() == '$') {
            argumentIndex = number - 1;
            hasOwnIndex = true;
            end++;
        } else {
            end = start + 1;
        }
    }

    private void parseFlags() {
        for (int bit = FLAGS.indexOf(peek()); bit >= 0; bit = FLAGS.indexOf(peek())) {
            if (has(1 << bit)) {
                throw new DuplicateFormatFlagsException(spell(1 << bit));
            }
            flags |= 1 << bit;
            end++;
        }
    }

    private void parseConversion() {
        char letter = peek();
        isUpperCase = letter >= 'A' && letter <= 'Z';
        conversion = isUpperCase ? (char) (letter - 'A' + 'a') : letter;
        if (letter != '%' && (conversion < 'a' || conversion > 'z')) {
            throw malformed();
        }
        if (conversion == 't') {
            end++;
            if ("HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".indexOf(peek()) < 0) {
                boolean isLetter = (peek() | ' ') >= 'a' && (peek() | ' ') <= 'z' || peek() == '%';
                throw new UnknownFormatConversionException(isLetter ? "t" + peek() : String.valueOf(letter));
            }
        } else if ("sdfn%cbxegohaSCBXEGHA".indexOf(letter) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
        end++;
    }

    private UnknownFormatConversionException malformed() {
        int blamed = start + 1 < format.length() ? start + 1 : start;
        return new UnknownFormatConversionException(format.substring(blamed, blamed + 1));
    }

    private void check() {
        if (precision != ABSENT && "cdotx%n".indexOf(conversion) >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
        if (conversion == 'n' && width != ABSENT) {
            throw new IllegalFormatWidthException(width);
        }
        if (flags == 0) {
            return;
        }
        if (conversion == 'n' || conversion == '%' && flags != LEFT) {
            throw new IllegalFormatFlagsException(spell(flags));
        }
        boolean isText = "bchst".indexOf(conversion) >= 0;
        if (width == ABSENT && has(isText ? LEFT : LEFT | ZEROS)) {
            throw new MissingFormatWidthException(toString());
        }
        if (isText) {
            // Whether %#s will do depends on the argument.
            refuse((conversion == 's' ? 0 : ALTERNATE) | SIGNS | ZEROS | GROUPS);
        }
        if (has(PLUS) && has(SPACE) || has(LEFT) && has(ZEROS)) {
            throw new IllegalFormatFlagsException(spell(flags));
        }
        refuse(switch (conversion) {
            case 'd', 'g' -> ALTERNATE;
            case 'o', 'x', 'e' -> GROUPS;
            case 'a' -> GROUPS | PARENTHESES;
            default -> 0;
        });
    }

    void refuse(int unsuitableFlags) {
        int present = flags & unsuitableFlags;
        if (present != 0) {
            char blamed = conversion == 't' ? format.charAt(end - 1) : conversion;
            throw new FormatFlagsConversionMismatchException(spell(Integer.lowestOneBit(present)), blamed);
        }
    }

    private static String spell(int flags) {
        StringBuilder spelling = new StringBuilder();
        for (int bit = 0; bit < FLAGS.length(); bit++) {
            if ((flags >> bit & 1) != 0) {
                spelling.append(FLAGS.charAt(bit));
            }
        }
        return spelling.toString();
    }

    void append(StringBuilder text, Locale locale, Object argument) {
        if (conversion == 's') {
            if (argument instanceof SelfFormatting formattable) {
                formattable.formatSelfInto(text, locale, formattableFlags(), width, precision);
                return;
            }
            refuse(ALTERNATE);
        }
        String converted = convert(locale, argument);
        if (isUpperCase) {
            converted = converted.toUpperCase();
        }
        if (has(LEFT)) {
            text.append(converted);
        }
        for (int padding = width - converted.length(); padding > 0; padding--) {
            text.append(' ');
        }
        if (!has(LEFT)) {
            text.append(converted);
        }
    }

    private int formattableFlags() {
        return (has(LEFT) ? FormattableFlags.LEFT_JUSTIFY : 0) | (isUpperCase ? FormattableFlags.UPPERCASE : 0)
                | (has(ALTERNATE) ? FormattableFlags.ALTERNATE : 0);
    }

    private String convert(Locale locale, Object argument) {
        if (!takesArgument()) {
            return conversion == 'n' ? "\n" : "%";
        }
        if (argument == null) {
            return truncate(conversion == 'b' ? "false" : "null");
        }
        return switch (conversion) {
            case 's' -> truncate(String.valueOf(argument.toString()));
            case 'b' -> truncate(argument instanceof Boolean ? argument.toString() : "true");
            case 'h' -> truncate(Integer.toHexString(argument.hashCode()));
            case 'c' -> character(argument);
            case 't' -> time(locale, argument instanceof Long millis ? Dates.of(millis) : argument);
            default -> new FormattedNumber(this, locale).of(argument);
        };
    }

    private String truncate(String text) {
        return precision != ABSENT && precision < text.length() ? text.substring(0, precision) : text;
    }

    private String character(Object argument) {
        if (argument instanceof Character) {
            return argument.toString();
        }
        if (!(argument instanceof Integer || argument instanceof Short || argument instanceof Byte)) {
            throw unsuitable(argument);
        }
        int codePoint = ((Number) argument).intValue();
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return Character.toString(codePoint);
    }

    private String time(Locale locale, Object argument) {
        char suffix = format.charAt(end - 1);
        if (argument instanceof TimeFormatting time) {
            return time.formatTimeIn(locale, suffix);
        }
        throw new IllegalFormatConversionException(suffix, argument.getClass());
    }

    IllegalFormatConversionException unsuitable(Object argument) {
        return new IllegalFormatConversionException(conversion, argument.getClass());
    }
}
