package mjc.runtime;

import java.io.PrintStream;
import java.util.Locale;

/**
 * What calls on {@code System.out} compile to, so that printing links no stream. Nothing is buffered here, except the
 * first half of a surrogate pair: the machine prints whole code points.
 */
public final class StandardOut {
    private static char highSurrogate;

    private StandardOut() {}

    public static void print(char unit) {
        if (unit < Character.MIN_SURROGATE && highSurrogate == 0) {
            Machine.putChar(unit);
        } else {
            printNearSurrogate(unit);
        }
    }

    /** Half a pair prints as a question mark. */
    private static void printNearSurrogate(char unit) {
        int high = highSurrogate;
        int half = unit & 0xFC00;
        highSurrogate = 0;
        if (high != 0 && half == Character.MIN_LOW_SURROGATE) {
            Machine.putChar(Character.toCodePoint((char) high, unit));
            return;
        }
        if (high != 0) {
            Machine.putChar('?');
        }
        if (half == Character.MIN_HIGH_SURROGATE) {
            highSurrogate = unit;
        } else {
            Machine.putChar(half == Character.MIN_LOW_SURROGATE ? '?' : unit);
        }
    }

    public static void print(char[] text) {
        for (char unit : text) {
            print(unit);
        }
    }

    public static void print(String text) {
        print(Machine.charactersOf(text == null ? "null" : text));
    }

    public static void print(Object value) {
        print(value == null ? null : value.toString());
    }

    public static void print(boolean value) {
        print(value ? "true" : "false");
    }

    /** Needs no buffer, so that a program which only prints numbers needs no heap. */
    public static void print(int value) {
        int rest = value / 10;
        int digit = value % 10;
        if (rest != 0) {
            print(rest);
        } else if (value < 0) {
            Machine.putChar('-');
        }
        Machine.putChar(digit < 0 ? '0' - digit : '0' + digit);
    }

    public static void print(long value) {
        print(Long.toString(value));
    }

    public static void print(float value) {
        print(Float.toString(value));
    }

    public static void print(double value) {
        print(Double.toString(value));
    }

    public static void println() {
        print('\n');
    }

    public static void println(int value) {
        Machine.printLine(value);
    }

    public static void println(char unit) {
        print(unit);
        println();
    }

    public static void println(char[] text) {
        print(text);
        println();
    }

    public static void println(String text) {
        print(text);
        println();
    }

    public static void println(Object value) {
        print(value);
        println();
    }

    public static void println(boolean value) {
        print(value);
        println();
    }

    public static void println(long value) {
        print(value);
        println();
    }

    public static void println(float value) {
        print(value);
        println();
    }

    public static void println(double value) {
        print(value);
        println();
    }

    public static void flush() {}

    public static PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public static PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public static PrintStream format(String format, Object... arguments) {
        return format((Locale) null, format, arguments);
    }

    /** As in Java, what precedes a faulty specifier is printed before the exception is thrown. */
    public static PrintStream format(Locale locale, String format, Object... arguments) {
        StringBuilder text = new StringBuilder();
        try {
            Formatting.append(text, locale, format, arguments);
        } finally {
            print(text.toString());
        }
        return System.out;
    }

    /** Prints on standard error, without a newline. */
    public static void printError(String text) {
        char[] units = Machine.charactersOf(text == null ? "null" : text);
        for (int index = 0; index < units.length; index++) {
            int codePoint = units[index];
            if (Character.isSurrogate(units[index])) {
                boolean isPair = index + 1 < units.length && Character.isSurrogatePair(units[index], units[index + 1]);
                codePoint = isPair ? Character.toCodePoint(units[index], units[++index]) : '?';
            }
            Machine.putErrorChar(codePoint);
        }
    }
}
