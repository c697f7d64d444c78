package mjc.runtime;

/**
 * The library's access to the machine. A native method here becomes a few instructions or a trap, in line.
 *
 * An object is a header, the address of its class's descriptor, followed by its fields. An array is a header, its
 * length and its elements. A descriptor is a table in the code, with only the columns that the program reads.
 */
public final class Machine {
    private Machine() {}

    // What the compiler has found out about the program. Each is a constant.

    /** Whether the source map has a note for each check for null. */
    public static native boolean explainsNull();
    /** Whether the program has a literal such as "%tY" or "{0,date}". */
    public static native boolean formatsTimes();

    // Input, output and the host.

    public static native void printLine(int value);
    /** Takes a code point, or half of a surrogate pair. */
    public static native void putChar(int character);
    public static native void putErrorChar(int codePoint);
    /** Gives 0 on a machine that cannot print bytes. */
    static native int putByte(int value);
    /** These choose the stream of printLine, putChar, putByte and closeStream. Other code expects standard output. */
    static native void selectError();
    static native void selectOutput();
    static native void closeStream();
    /** The next byte of standard input, or -1 at its end. */
    public static native int readByte();
    /** How many bytes of standard input can be read without waiting. */
    public static native int availableBytes();
    public static native void exit(int status);
    static native void halt();
    public static native long nanoTime();
    public static native long currentTimeMillis();
    static native int argumentCount();
    /** -1 past the argument's end. */
    static native int argumentCharacter(int index, int position);
    public static native void sleepNanoseconds(long time);

    // The traps of the same names, as spec/machine.md gives them. Use them through Host, HostZone and HostFiles.

    static native int hostFact(int fact, int buffer, int room);
    static native int zoneTime(int name, int length, long second, int buffer);
    static native int fileOpen(int name, int length, int mode);
    static native int fileRead(int handle, int buffer, int room);
    static native int fileWrite(int handle, int buffer, int length);
    static native long fileSeek(int handle, int origin, long offset);
    static native int fileResize(int handle, long size);
    static native int fileClose(int handle);
    static native int fileDescribe(int name, int length, int follow, int buffer);
    static native int fileList(int name, int length, int buffer, int room);
    static native int fileRealName(int name, int length, int buffer, int room);
    static native int fileCreateFolder(int name, int length);
    static native int fileDelete(int name, int length, int later);
    static native int fileRename(int name, int length, int newName, int newLength);
    static native int fileChange(int name, int length, int what, long value);
    static native int fileFolder(int which, int buffer, int room);

    /** Where an array's elements start, as a trap takes them. */
    static int elementsOf(Object array) {
        return addressOf(array) + ELEMENTS;
    }

    /** Where a string's characters start. */
    static int textOf(String text) {
        return elementsOf(charactersOf(text));
    }

    // Floating point.

    public static native long doubleToBits(double value);
    public static native double bitsToDouble(long bits);
    public static native int floatToBits(float value);
    public static native float bitsToFloat(int bits);
    public static native double sqrt(double a);
    public static native double cbrt(double a);
    public static native double sin(double a);
    public static native double cos(double a);
    public static native double tan(double a);
    public static native double asin(double a);
    public static native double acos(double a);
    public static native double atan(double a);
    public static native double atan2(double y, double x);
    public static native double sinh(double a);
    public static native double cosh(double a);
    public static native double tanh(double a);
    public static native double exp(double a);
    public static native double expm1(double a);
    public static native double log(double a);
    public static native double log10(double a);
    public static native double log1p(double a);
    public static native double pow(double a, double b);
    public static native double hypot(double a, double b);
    public static native double floor(double a);
    public static native double ceil(double a);
    public static native double rint(double a);
    public static native double ieeeRemainder(double a, double b);
    public static native double strictSin(double a);
    public static native double strictCos(double a);
    public static native double strictTan(double a);
    public static native double strictExp(double a);
    public static native double strictLog(double a);
    public static native double strictLog10(double a);
    public static native double strictPow(double a, double b);
    private static native int doubleToText(double value, int buffer);
    private static native int floatToText(float value, int buffer);
    private static native double textToDouble(int buffer, int length);
    private static native float textToFloat(int buffer, int length);

    public static int doubleToChars(double value, char[] into32) {
        return doubleToText(value, addressOf(into32) + ELEMENTS);
    }

    public static int floatToChars(float value, char[] into32) {
        return floatToText(value, addressOf(into32) + ELEMENTS);
    }

    public static double parseDouble(char[] text, int length) {
        return textToDouble(addressOf(text) + ELEMENTS, length);
    }

    public static float parseFloat(char[] text, int length) {
        return textToFloat(addressOf(text) + ELEMENTS, length);
    }

    // Strings, arrays and objects. Nothing here is checked.

    static final int LENGTH = 1;
    static final int ELEMENTS = 2;

    /** The string's own array, not a copy. */
    public static native char[] charactersOf(String text);
    /** A new string that owns the array. */
    public static native String stringOf(char[] characters);
    /** Every string literal of the program. */
    public static native String[] stringLiterals();

    public static int identityHash(Object object) {
        // Objects never move. The multiplier spreads neighbours over a hash table.
        return addressOf(object) * 0x61c88647 >>> 1;
    }

    public static int arrayLength(Object array) {
        return peek(addressOf(array) + LENGTH);
    }

    public static Object newArrayLike(Object array, int length) {
        return objectAt(Heap.allocateArray(length, descriptorOf(array)));
    }

    /** The ranges may overlap. */
    public static void copyElements(Object from, int fromIndex, Object to, int toIndex, int count) {
        int width = -sizeOf(descriptorOf(from));
        int source = addressOf(from) + ELEMENTS + fromIndex * width;
        Heap.copy(source, addressOf(to) + ELEMENTS + toIndex * width, count * width);
    }

    /** A shallow copy of an object or an array. */
    public static Object copyOf(Object original) {
        int size = Heap.sizeAt(addressOf(original), descriptorOf(original));
        int copy = Heap.reserve(descriptorOf(original), size);
        Heap.copy(addressOf(original), copy, size);
        return objectAt(copy);
    }

    // Memory and registers.

    /** An int does not keep the object alive: across an allocation, hold the reference too. */
    public static native int addressOf(Object object);
    static native Object objectAt(int address);
    static native int peek(int address);
    static native void poke(int address, int value);
    /** Copies a block at once. The number of words must be a literal. */
    static native void move(int from, int to, int words);
    static native int memorySize();
    /** Where the static fields and string literals start that may hold references. The stack follows them. */
    static native int globals();
    static native int stackBase();
    static native int stackPointer();
    static native int heapPointer();
    static native void setHeapPointer(int address);
    /** The end of the run of zeroed words that starts at the heap pointer. */
    static native int runEnd();
    static native void setRunEnd(int address);
    /** Stores a word at the heap pointer, advances it, and gives the word's address. */
    static native int pushOnHeap(int word);
    static native int framePointer();
    /** Where the return address of the calling method lies, or of the one that it is inlined in. */
    static native int returnSlot();

    // How the program is compiled. Each is a constant, so the branch that it rules out is never linked.

    /** Whether the program is for the course's jars: 5000 words, no source map and no extension traps. */
    public static native boolean isStock();
    /** Whether it has only the minimal runtime. */
    static native boolean isMinimal();
    /** Whether to collect at every allocation. */
    static native boolean isStressed();

    // Control.

    /** From now on, a call made with the stack pointer above the limit overflows the stack. */
    static native void limitStack(int limit);
    /** Overflows the stack now, if a few more small calls would. */
    static native void probeStack();
    /** Calls the code at an address, with no arguments. Gives its result, if it has one. */
    static native Object call(int address);
    static native void printBacktrace();
    /** Stores the addresses of the innermost calls, and gives their number. A buffer of 0 only counts. */
    static native int captureBacktrace(int buffer, int room);
    /** A character of the lines that describe the frames at an address, or -1 past their end. */
    static native int frameCharacter(int address, int position);
    /** A character of the source map's note on the call at an address, or -1 past its end. */
    static native int noteCharacter(int address, int position);

    // These call whichever method the linker chose for the job.

    static native void refill(int size);
    /** Just gives its argument, unless the program may catch an OutOfMemoryError. */
    static native int markFrames(int top);
    static native void nullPointer();
    static native void outOfBounds(int index, int length);
    static native void outOfMemory();
    /** Makes no code in a program that catches nothing. */
    static native void makeSpareError();
    static native void negativeArraySize(int length);
    static native void badArrayStore(Object value);
    public static native void badCharIndex(String text, int index);
    public static native void badStringRange(int begin, int end, int length);

    // Descriptors.

    public static int descriptorOf(Object object) {
        return peek(addressOf(object));
    }

    /** The descriptor doubles as the Class object, which starts one word into it. */
    public static native Class<?> classObject(int descriptor);
    /** The words in an instance; for an array, minus the words in an element. */
    static native int sizeOf(int descriptor);
    /** A bit for each word after the header that is a reference, or -1 if any may be. For an array, -1 or 0. */
    static native int referencesOf(int descriptor);
    /** The element class of an array class, or 0. */
    public static native int elementOf(int descriptor);
    /** 0 for Object, interfaces and primitives. */
    public static native int superclassOf(int descriptor);
    /** A table, ended by 0, of the interfaces that the class adds to those of its superclass. */
    static native int interfacesOf(int descriptor);
    /** 0 for a class, 1 for an interface, 2 for an array, 3 for a primitive type, 4 for a class to pass over. */
    public static native int kindOf(int descriptor);
    /** The address of a text. */
    public static native int nameOf(int descriptor);
    public static native int simpleNameOf(int descriptor);
    /** The address of the code of values(), or 0. */
    static native int enumValuesOf(int descriptor);

    /** A table in the code is a row of ldc instructions, so its entries are every other word. */
    static final int TABLE_STEP = 2;

    /**
     * The address of a text: a table, ended by 0, that takes no heap. An entry holds up to four ASCII characters, the
     * first in its low byte, or else one other character, negated. The argument must be a literal.
     */
    public static native int text(String literal);
}
