package mjc.runtime;

/**
 * Failed checks in a program that catches nothing. Each prints what the uncaught exception would, and halts, without
 * using the heap or the class library. Failures has the same methods for a program that does catch.
 */
public final class Fatal {
    /** How many static initialisers are running. */
    static int initializers;
    /** The exception whose line of a report is being made, for when the heap turns out to have no room for it. */
    public static Throwable beingShown;

    private Fatal() {}

    static void nullPointer() {
        beginException(Machine.text("NullPointerException"));
        if (Machine.explainsNull()) printNote();
        end();
    }

    /** The program is ending, so the last words of memory can hold the calls that led here. */
    private static void printNote() {
        int calls = Machine.memorySize() - 8;
        for (int count = Machine.captureBacktrace(calls, 8); count > 0; count--) {
            int call = Machine.peek(calls++);
            if (Machine.noteCharacter(call, 0) < 0) continue;
            print(Machine.text(": "));
            for (int position = 0, next; (next = Machine.noteCharacter(call, position)) >= 0; position++) {
                Machine.putErrorChar(next);
            }
            return;
        }
    }

    static void badIndex(Object array, int index) {
        if (array == null) Machine.nullPointer();
        Machine.outOfBounds(index, Machine.arrayLength(array));
    }

    /** A debugger stops at the start of each method that reports, and shows its arguments. */
    static void outOfBounds(int index, int length) {
        beginException(Machine.text("ArrayIndexOutOfBoundsException: Index "));
        printNumber(index);
        print(Machine.text(" out of bounds for length "));
        printNumber(length);
        end();
    }

    static void badCharIndex(String text, int index) {
        if (isLatin1(text)) {
            beginStringIndex(Machine.text("String index out of range: "), index);
        } else {
            beginStringIndex(Machine.text("index "), index);
            printLength(Machine.arrayLength(Machine.charactersOf(text)));
        }
        end();
    }

    static void badStringRange(int begin, int end, int length) {
        beginStringIndex(Machine.text("begin "), begin);
        print(Machine.text(", end "));
        printNumber(end);
        printLength(length);
        end();
    }

    static void divisionByZero() {
        beginException(Machine.text("ArithmeticException: / by zero"));
        end();
    }

    static void negativeArraySize(int length) {
        beginException(Machine.text("NegativeArraySizeException: "));
        printNumber(length);
        end();
    }

    static void badCast(Object value, int targetName) {
        beginException(Machine.text("ClassCastException: class "));
        print(Machine.nameOf(Machine.descriptorOf(value)));
        print(Machine.text(" cannot be cast to class "));
        print(targetName);
        end();
    }

    static void badArrayStore(Object value) {
        beginException(Machine.text("ArrayStoreException: "));
        print(Machine.nameOf(Machine.descriptorOf(value)));
        end();
    }

    static void stackOverflow() {
        Machine.limitStack(0x7fffffff);
        begin(Machine.text("StackOverflowError"));
        end();
    }

    static void outOfMemory() {
        begin(Machine.text("OutOfMemoryError: Java heap space"));
        end();
    }

    /** See Failures.initialize. */
    static void initialize(int state, int superclass, int initializer, int name) {
        if (Machine.peek(state) != 0) return;
        Machine.poke(state, -1);
        initializers++;
        if (superclass != 0) Machine.call(superclass);
        Machine.call(initializer);
        initializers--;
    }

    /** Java words the message about a bad index differently for such a string. */
    static boolean isLatin1(String text) {
        int characters = Machine.addressOf(Machine.charactersOf(text));
        for (int index = 0; index < Machine.peek(characters + Machine.LENGTH); index++) {
            if (Machine.peek(characters + index + Machine.ELEMENTS) > 0xFF) return false;
        }
        return true;
    }

    private static void beginStringIndex(int text, int number) {
        beginException(Machine.text("StringIndexOutOfBoundsException: "));
        print(text);
        printNumber(number);
    }

    private static void printLength(int length) {
        print(Machine.text(", length "));
        printNumber(length);
    }

    private static void beginException(int text) {
        if (initializers == 0) {
            begin(text);
        } else {
            begin(Machine.text("ExceptionInInitializerError\nCaused by: java.lang."));
            print(text);
        }
    }

    private static void begin(int text) {
        print(Machine.text("Exception in thread \"main\" java.lang."));
        print(text);
    }

    private static void end() {
        Machine.putErrorChar('\n');
        Machine.printBacktrace();
        Machine.exit(1);
    }

    /** Prints on standard error, without using the heap. The machine joins the halves of a surrogate pair. */
    public static void print(String text) {
        if (text == null) print(Machine.text("null"));
        else for (char unit : Machine.charactersOf(text)) Machine.putErrorChar(unit);
    }

    /** The same for a text in the code: see Machine.text. */
    public static void print(int text) {
        for (; Machine.peek(text + 1) != 0; text += Machine.TABLE_STEP) {
            int word = Machine.peek(text + 1);
            if (word < 0) Machine.putErrorChar(-word);
            for (; word > 0; word >>= 8) Machine.putErrorChar(word & 255);
        }
    }

    /** Works on the negated number, since the least int has no positive counterpart. */
    private static void printNumber(int number) {
        if (number < 0) Machine.putErrorChar('-');
        else number = -number;
        int digits = 0;
        for (int rest = number; digits == 0 || rest != 0; rest /= 10) digits++;
        while (digits-- > 0) {
            int prefix = number;
            for (int dropped = 0; dropped < digits; dropped++) prefix /= 10;
            Machine.putErrorChar('0' - prefix % 10);
        }
    }
}
