package java.io;

/** The print and println methods of PrintStream and PrintWriter, which have no superclass in common. */
interface Printing {
    default void print(boolean value) {
        printText(String.valueOf(value));
    }

    default void print(char value) {
        printText(String.valueOf(value));
    }

    default void print(int value) {
        printText(String.valueOf(value));
    }

    default void print(long value) {
        printText(String.valueOf(value));
    }

    default void print(float value) {
        printText(String.valueOf(value));
    }

    default void print(double value) {
        printText(String.valueOf(value));
    }

    default void print(char[] value) {
        printText(String.valueOf(value));
    }

    default void print(String value) {
        printText(String.valueOf(value));
    }

    default void print(Object value) {
        printText(String.valueOf(value));
    }

    void println();

    default void println(boolean value) {
        print(value);
        endLine();
    }

    default void println(char value) {
        print(value);
        endLine();
    }

    default void println(int value) {
        print(value);
        endLine();
    }

    default void println(long value) {
        print(value);
        endLine();
    }

    default void println(float value) {
        print(value);
        endLine();
    }

    default void println(double value) {
        print(value);
        endLine();
    }

    default void println(char[] value) {
        print(value);
        endLine();
    }

    default void println(String value) {
        print(value);
        endLine();
    }

    default void println(Object value) {
        print(String.valueOf(value));
        endLine();
    }

    // An interface's abstract methods are public, and the two classes must get no public methods but Java's.

    private void printText(String text) {
        if (this instanceof PrintStream stream) {
            stream.writeText(text);
        } else {
            ((PrintWriter) this).write(text);
        }
    }

    private void endLine() {
        if (this instanceof PrintStream stream) {
            stream.writeText("\n");
        } else {
            println();
        }
    }
}
