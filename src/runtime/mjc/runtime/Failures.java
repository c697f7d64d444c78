package mjc.runtime;

/** Failed checks as exceptions, for a program that catches; and the end of an exception that nothing caught. */
final class Failures {
    private static final String OPENING = "Exception in thread \"main\" ";
    private static final String WRAPPER = "java.lang.ExceptionInInitializerError\nCaused by: ";

    private static boolean isMakingOutOfMemoryError;
    /** Thrown when there is no room for a new one. It has no backtrace. */
    private static OutOfMemoryError spareError;
    private static boolean isReporting;

    private Failures() {}

    static void nullPointer() {
        throw new NullPointerException();
    }

    /** A null array comes here too: the word at address 1, its length, is 0. */
    static void badIndex(Object array, int index) {
        if (array == null) nullPointer();
        int length = Machine.arrayLength(array);
        throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    static void badCharIndex(String text, int index) {
        if (Fatal.isLatin1(text)) throw new StringIndexOutOfBoundsException(index);
        throw new StringIndexOutOfBoundsException("index " + index + ", length " + text.length());
    }

    static void badStringRange(int begin, int end, int length) {
        throw new StringIndexOutOfBoundsException("begin " + begin + ", end " + end + ", length " + length);
    }

    static void divisionByZero() {
        throw new ArithmeticException("/ by zero");
    }

    static void negativeArraySize(int length) {
        throw new NegativeArraySizeException("" + length);
    }

    static void badCast(Object value, int targetName) {
        String from = className(value);
        String to = Types.stringAt(targetName);
        String homes = isInLibrary(from) == isInLibrary(to)
                ? from + " and " + to + " are in " + home(to)
                : from + " is in " + home(from) + "; " + to + " is in " + home(to);
        throw new ClassCastException("class " + from + " cannot be cast to class " + to + " (" + homes + ")");
    }

    static void badArrayStore(Object value) {
        throw new ArrayStoreException(className(value));
    }

    /** The machine calls this in place of a method for which there is no room. A throw is not a call. */
    static void stackOverflow() {
        Machine.limitStack(0x7fffffff);
        StackOverflowError error = new StackOverflowError();
        Machine.limitStack(Startup.stackLimit());
        throw error;
    }

    /** Called when the heap is first used, so that there is sure to be room. */
    static void makeSpareError() {
        Backtrace.isOff = true;
        spareError = new OutOfMemoryError("Java heap space");
        Backtrace.isOff = false;
    }

    /** A new error is worth making only for its backtrace. If that fails, this is called again from within. */
    static void outOfMemory() {
        if (!Machine.isStock()) {
            // Not even the spare error fits.
            if (Backtrace.isOff) Fatal.outOfMemory();
            isMakingOutOfMemoryError = !isMakingOutOfMemoryError;
            if (isMakingOutOfMemoryError) {
                Collector.holdBack(0);
                OutOfMemoryError error = new OutOfMemoryError("Java heap space");
                Collector.holdBack(1);
                isMakingOutOfMemoryError = false;
                throw error;
            }
        }
        if (spareError == null) makeSpareError();
        throw spareError;
    }

    /**
     * Initialises a class. Of the two words at state, the first is set while the class may be used, and the second
     * holds what its initialiser threw, if that failed. The superclass, if not 0, and the initialiser are addresses of
     * code.
     */
    static void initialize(int state, int superclass, int initializer, int name) {
        if (Machine.peek(state) != 0) return;
        if (Machine.peek(state + 1) != 0) {
            Error refusal = new NoClassDefFoundError("Could not initialize class " + Types.stringAt(name));
            // The cause would take a tenth of a stock machine's memory.
            if (Machine.isStock()) throw refusal;
            Throwable first = (Throwable) Machine.objectAt(Machine.peek(state + 1));
            refusal.initCause(new ExceptionInInitializerError("Exception " + first + " [in thread \"main\"]"));
            throw refusal;
        }
        Machine.poke(state, -1);
        try {
            if (superclass != 0) Machine.call(superclass);
            Machine.call(initializer);
        } catch (Throwable thrown) {
            Machine.poke(state, 0);
            Machine.poke(state + 1, Machine.addressOf(thrown));
            throw thrown instanceof Error ? (Error) thrown : new ExceptionInInitializerError(thrown);
        }
    }

    static void uncaught(Throwable thrown) {
        if (!isReporting) {
            isReporting = true;
            Fatal.beingShown = thrown;
            if (Machine.isStock()) Fatal.print(Machine.text(OPENING));
            else StandardOut.printError(OPENING);
            if (Fatal.initializers != 0 && !(thrown instanceof Error)) {
                if (Machine.isStock()) Fatal.print(Machine.text(WRAPPER));
                else StandardOut.printError(WRAPPER);
            }
            thrown.printStackTrace();
        } else if (thrown == spareError || (!Machine.isStock() && thrown instanceof OutOfMemoryError)) {
            reportWithoutHeap();
        } else {
            // The exception's own toString or getCause has thrown.
            Fatal.print(Machine.text("\nException: "));
            Fatal.print(Machine.nameOf(Machine.descriptorOf(thrown)));
            Fatal.print(Machine.text(" thrown while reporting another\n"));
        }
        Machine.exit(1);
    }

    /** The heap is too full for the report. Should even getMessage need memory, this is called again and stops. */
    private static void reportWithoutHeap() {
        Throwable thrown = Fatal.beingShown;
        Fatal.beingShown = null;
        if (thrown != null) {
            Fatal.print(Machine.nameOf(Machine.descriptorOf(thrown)));
            String message = thrown.getMessage();
            if (message != null) {
                Fatal.print(Machine.text(": "));
                Fatal.print(message);
            }
        }
        Machine.putErrorChar('\n');
    }

    private static String className(Object value) {
        return Types.stringAt(Machine.nameOf(Machine.descriptorOf(value)));
    }

    private static String home(String name) {
        return isInLibrary(name) ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
    }

    private static boolean isInLibrary(String name) {
        char[] characters = Machine.charactersOf(name);
        int start = 0;
        while (characters[start] == '[') start++;
        if (start > 0 && characters[start++] != 'L') return true;
        for (char expected : Machine.charactersOf("java.")) {
            if (start == characters.length || characters[start++] != expected) return false;
        }
        return true;
    }
}
