package mjc.runtime;

/** Failed checks as exceptions, for a program that catches; and the end of an exception that nothing caught. */
final class Failures {
    private static boolean isMakingOutOfMemoryError;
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

    static void outOfMemory() {
        if (isMakingOutOfMemoryError) Fatal.outOfMemory();
        isMakingOutOfMemoryError = true;
        Collector.holdBack(0);
        OutOfMemoryError error = new OutOfMemoryError("Java heap space");
        Collector.holdBack(1);
        isMakingOutOfMemoryError = false;
        throw error;
    }

    /**
     * Initialises a class. Of the two words at state, the first is set while the class may be used, and the second
     * holds what its initialiser threw, if that failed. The superclass, if not 0, and the initialiser are addresses of code.
     */
    static void initialize(int state, int superclass, int initializer, int name) {
        if (Machine.peek(state) != 0) return;
        if (Machine.peek(state + 1) != 0) {
            Error refusal = new NoClassDefFoundError("Could not initialize class " + Types.stringAt(name));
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
        // The exception's own toString or getCause has thrown.
        if (isReporting) {
            StandardOut.printError("\nException: " + className(thrown) + " thrown while reporting another\n");
            Machine.exit(1);
        }
        isReporting = true;
        boolean isWrapped = Fatal.initializers != 0 && !(thrown instanceof Error);
        StandardOut.printError("Exception in thread \"main\" ");
        if (isWrapped) StandardOut.printError("java.lang.ExceptionInInitializerError\nCaused by: ");
        thrown.printStackTrace();
        Machine.exit(1);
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
