package mjc.runtime;

/** As {@link StandardOut}, for the commonest calls on {@code System.err}. The others go to the stream. */
public final class StandardErr {
    private StandardErr() {}

    public static void print(String text) {
        for (char unit : Machine.charactersOf(text == null ? "null" : text)) {
            Machine.putErrorChar(unit);
        }
    }

    public static void print(Object value) {
        print(value == null ? null : value.toString());
    }

    public static void print(char unit) {
        Machine.putErrorChar(unit);
    }

    public static void print(int value) {
        print("" + value);
    }

    public static void print(boolean value) {
        print(value ? "true" : "false");
    }

    public static void println() {
        print('\n');
    }

    public static void println(String text) {
        print(text);
        println();
    }

    public static void println(Object value) {
        print(value);
        println();
    }

    public static void println(char unit) {
        print(unit);
        println();
    }

    public static void println(int value) {
        print(value);
        println();
    }

    public static void println(boolean value) {
        print(value);
        println();
    }

    public static void flush() {}
}
