package mjc.runtime;

/**
 * The runtime that a student could have written. Memory is never reused, and a failed check prints a word and halts.
 * Users read the code of this class in their listings, so it is kept plain.
 */
final class Minimal {
    private Minimal() {}

    static int allocateArray(int length, int descriptor) {
        if (length < 0) Machine.negativeArraySize(length);
        int array = Machine.pushOnHeap(descriptor);
        Machine.pushOnHeap(length);
        for (; length > 0; length--) Machine.pushOnHeap(0);
        return array;
    }

    static void checkIndex(int[] array, int index) {
        int length = array.length;
        if (index < 0 || index >= length) Machine.outOfBounds(index, length);
    }

    /** Trap 0 would end the line. A negative number is not negated, since the least int has no positive. */
    static void printNumber(int number) {
        if (number / 10 != 0) printNumber(number / 10);
        else if (number < 0) Machine.putChar('-');
        Machine.putChar(number < 0 ? '0' - number % 10 : '0' + number % 10);
    }

    static void printBoolean(boolean value) {
        if (value) StandardOut.print("true");
        else StandardOut.print("false");
    }

    static void printString(String text) {
        if (text == null) StandardOut.print("null");
        else for (char unit : Machine.charactersOf(text)) Machine.putChar(unit);
    }

    static void nullPointer() {
        StandardOut.println("NULL");
        Machine.halt();
    }

    static void outOfBounds(int index, int length) {
        StandardOut.println("INDEX");
        Machine.halt();
    }

    static void badCharIndex(String text, int index) {
        StandardOut.println("INDEX");
        Machine.halt();
    }

    static void badStringRange(int begin, int end, int length) {
        StandardOut.println("INDEX");
        Machine.halt();
    }

    static void divisionByZero() {
        StandardOut.println("ZERO");
        Machine.halt();
    }

    static void negativeArraySize(int length) {
        StandardOut.println("SIZE");
        Machine.halt();
    }

    static void badCast(Object value) {
        StandardOut.println("CAST");
        Machine.halt();
    }

    static void badArrayStore(Object value) {
        StandardOut.println("STORE");
        Machine.halt();
    }
}
