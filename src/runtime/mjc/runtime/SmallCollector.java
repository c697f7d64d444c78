package mjc.runtime;

/**
 * A mark-and-sweep collector in a third of the code of Collector, for the few thousand words of a stock machine.
 *
 * The heap is a row of objects with zeros between them, so it can be walked from its start, and any stretch of zeros is
 * free. Any word in the globals or on the stack that points into an object keeps it. A descriptor's address is below
 * 5000, which leaves room in a header for the mark: a link to the next object that waits to be scanned.
 */
final class SmallCollector {
    private static final int LINK_SHIFT = 13;
    private static final int DESCRIPTOR = (1 << LINK_SHIFT) - 1;
    /** No link reaches further. In a larger memory nothing is collected. */
    private static final int LARGEST_MEMORY = 1 << 18;
    /** Ends the list. It is not 0, since a header with a link of 0 is not marked. */
    private static final int NONE = 1;

    /** The first of the marked objects that are yet to be scanned. */
    private static int waiting;

    private SmallCollector() {}

    /** Points the heap pointer at a run of at least size zeroed words. */
    static void refill(int size) {
        boolean canCollect = Machine.runEnd() != 0 && Machine.memorySize() <= LARGEST_MEMORY;
        if (canCollect && (Machine.isStressed() || !findRun(Machine.runEnd(), size))) {
            collect();
            findRun(Startup.stackEnd(), size);
        }
        Heap.refillOnce(size);
        if (Machine.isStressed()) Machine.setRunEnd(Machine.heapPointer() + size);
    }

    private static boolean findRun(int start, int size) {
        int end = start;
        while (end < Machine.memorySize()) {
            if (Machine.peek(end) == 0) end++;
            else if (end - start < size) start = end = after(end);
            else break;
        }
        Machine.setHeapPointer(start);
        Machine.setRunEnd(end);
        return end - start >= size;
    }

    /** Steps over an object or a zero. */
    private static int after(int item) {
        return item + (Machine.peek(item) == 0 ? 1 : Heap.sizeAt(item, Machine.peek(item) & DESCRIPTOR));
    }

    private static void collect() {
        waiting = NONE;
        for (int root = Machine.stackPointer(); root >= Machine.globals(); root--) markAround(Machine.peek(root));
        while (waiting != NONE) scan(waiting);
        sweep(Startup.stackEnd());
    }

    /** Marks the object that holds an address, if there is one. */
    private static void markAround(int address) {
        int item = Startup.stackEnd();
        if (address < item || address >= Machine.memorySize()) return;
        while (after(item) <= address) item = after(item);
        if (Machine.peek(item) != 0) mark(item);
    }

    private static void mark(int object) {
        // Null, a literal and a Class object lie below the stack.
        if (object > Machine.stackPointer() && Machine.peek(object) <= DESCRIPTOR) {
            Machine.poke(object, Machine.peek(object) + (waiting << LINK_SHIFT));
            waiting = object;
        }
    }

    private static void scan(int object) {
        waiting = Machine.peek(object) >> LINK_SHIFT;
        int descriptor = Machine.peek(object) & DESCRIPTOR;
        int references = Machine.referencesOf(descriptor);
        boolean isArray = Machine.sizeOf(descriptor) < 0;
        for (int field = object + (isArray ? Machine.ELEMENTS : 1); field < after(object); field++) {
            if (references == -1 && !isArray) markAround(Machine.peek(field));
            else if ((references & 1) != 0) mark(Machine.peek(field));
            references >>= 1;
        }
    }

    /** Clears the marks, and fills with zeros what has none. */
    private static void sweep(int item) {
        while (item < Machine.memorySize()) {
            int end = after(item);
            if (Machine.peek(item) > DESCRIPTOR) Machine.poke(item, Machine.peek(item) & DESCRIPTOR);
            else while (item < end) Machine.poke(item++, 0);
            item = end;
        }
    }
}
