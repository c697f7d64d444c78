package java.lang;

import java.io.BufferedReader;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;

/** Lines of text to standard output and from standard input, for a first program. */
public final class IO {
    /** Made at the first read, from whatever System.in then is. */
    private static BufferedReader input;

    private IO() {}

    public static void println(Object value) {
        System.out.println(value);
    }

    public static void println() {
        System.out.println();
    }

    public static void print(Object value) {
        System.out.print(value);
        System.out.flush();
    }

    /** Null at the end of the input. */
    public static String readln() {
        if (input == null) {
            input = new BufferedReader(new InputStreamReader(System.in));
        }
        try {
            return input.readLine();
        } catch (IOException failure) {
            throw new IOError(failure);
        }
    }

    public static String readln(String prompt) {
        print(prompt);
        return readln();
    }

    // Java has only the overloads for Object. These print the same without a box or a call of toString, so that a
    // first program needs no heap and fits the stock machine.

    public static void println(String value) {
        System.out.println(value);
    }

    public static void print(String value) {
        System.out.print(value);
        System.out.flush();
    }

    public static void println(boolean value) {
        System.out.println(value);
    }

    public static void print(boolean value) {
        System.out.print(value);
        System.out.flush();
    }

    public static void println(char value) {
        System.out.println(value);
    }

    public static void print(char value) {
        System.out.print(value);
        System.out.flush();
    }

    public static void println(int value) {
        System.out.println(value);
    }

    public static void print(int value) {
        System.out.print(value);
        System.out.flush();
    }

    public static void println(long value) {
        System.out.println(value);
    }

    public static void print(long value) {
        System.out.print(value);
        System.out.flush();
    }

    public static void println(float value) {
        System.out.println(value);
    }

    public static void print(float value) {
        System.out.print(value);
        System.out.flush();
    }

    public static void println(double value) {
        System.out.println(value);
    }

    public static void print(double value) {
        System.out.print(value);
        System.out.flush();
    }
}
