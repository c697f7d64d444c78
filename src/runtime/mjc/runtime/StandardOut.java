package mjc.runtime;

import java.io.PrintStream;
import java.util.Locale;

/** What calls on {@code System.out} compile to, so that printing links no stream. Nothing is buffered here. */
public final class StandardOut {
    private StandardOut() {}

    public static void print(char unit) {
        Machine.putChar(unit);
    }

    public static void print(char[] text) {
        for (char unit : text) {
            Machine.putChar(unit);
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
        Machine.putChar('\n');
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

    public static PrintStream format(Locale locale, String format, Object... arguments) {
        Formatting pieces = new Formatting(locale, format, arguments);
        while (pieces.hasNext()) {
            print(pieces.next());
        }
        return System.out;
    }

    /** Prints on standard error, or on what the program has put in its place. */
    public static void printError(String text) {
        StandardErr.print(text);
    }
}
