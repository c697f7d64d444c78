package mjc.runtime;

/**
 * A mark-and-sweep collector that never moves an object.
 *
 * Memory holds, in order: code, globals, the stack, some zeros to copy from, the block table, and the heap. The heap is
 * cut into blocks. A small object lies within one; a large one has whole blocks to itself. A block's entry in the table
 * is 0 if it is free, or else the address from which it can be walked object by object. On such a walk a word is a
 * header, a zero that is not yet allocated, or minus the length of a hole.
 *
 * The globals and the stack are scanned conservatively: any word that points into an object keeps it. Objects are
 * scanned by their descriptors. A block in which nothing is marked is freed without looking at its objects.
 */
final class Collector {
    private static final int BLOCK_BITS = 7;
    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int ZEROS = 32;
    /** Added to the header of an object that is alive, and to the entry of its block. */
    private static final int MARK = 1 << 30;
    private static final int SMALLEST_HOLE = 4;
    /** An object above this size takes a new block rather than discard holes that are too short for it. */
    private static final int SMALL_OBJECT = 16;
    /** The fewest words allocated between two collections. */
    private static final int SMALLEST_BUDGET = 1 << 22;
    /** Which slot of a frame the lowest bit of its description stands for. */
    private static final int FIRST_DESCRIBED_SLOT = -8;

    private static int table;
    /** The address below the heap. That of its start would be taken for a reference to the first object. */
    private static int belowHeap;
    private static int heapEnd;
    /** Memory from here on has never been used, and so is still zero. */
    private static int untouched;
    /** Where the searches for one free block, and for several in a row, go on. */
    private static int nextSmall;
    private static int nextLarge;
    /** A list, linked through each hole's second word. */
    private static int holes;
    /** The words that may be allocated before the next collection. */
    private static int budget;
    /** Where the zeroed words at the heap pointer end, which may be past the end of the run. */
    private static int zeroedEnd;
    private static boolean markStackOverflowed;

    private Collector() {}

    /** Points the heap pointer at a run of at least size zeroed words. */
    static void refill(int size) {
        Machine.probeStack();
        if (table == 0) {
            layOut();
            Machine.makeSpareError();
        }
        // What is left of the last run becomes one hole, which a walk passes in one step.
        if (Machine.heapPointer() < zeroedEnd) Machine.poke(Machine.heapPointer(), Machine.heapPointer() - zeroedEnd);
        zeroedEnd = 0;
        Machine.setRunEnd(0);
        if (Machine.isStressed() || size > budget || !findRun(size)) {
            collect(Machine.returnSlot());
            if (!findRun(size)) Machine.outOfMemory();
        }
        if (Machine.isStressed()) Machine.setRunEnd(Machine.heapPointer() + size);
    }

    /**
     * Keeps this many thousandths of memory, at its end, from use. Of the usual two, one is given up to the code that
     * catches an OutOfMemoryError, and the other only while that error is made.
     */
    static void holdBack(int thousandths) {
        int end = Machine.memorySize() < MARK ? Machine.memorySize() : MARK;
        heapEnd = (end - thousandths * (end >> 10)) & -BLOCK;
    }

    static int wordsInUsedBlocks() {
        int words = 0;
        for (int block = belowHeap + 1; block < untouched; block += BLOCK) {
            if (Machine.peek(table + (block >> BLOCK_BITS)) != 0) words += BLOCK;
        }
        return words;
    }

    private static void layOut() {
        holdBack(2);
        table = Startup.stackEnd() + ZEROS;
        belowHeap = (table + (Machine.memorySize() >> BLOCK_BITS)) | (BLOCK - 1);
        untouched = nextSmall = nextLarge = belowHeap + 1;
        budget = SMALLEST_BUDGET;
    }

    private static boolean findRun(int size) {
        if (size > SMALL_OBJECT && (holes == 0 || -Machine.peek(holes) < size) && takeBlocks(size)) return true;
        while (holes != 0) {
            int hole = holes;
            holes = Machine.peek(hole + 1);
            if (-Machine.peek(hole) >= size) {
                useRun(hole, hole - Machine.peek(hole));
                return true;
            }
        }
        return takeBlocks(size);
    }

    private static boolean takeBlocks(int size) {
        int start = size > BLOCK ? nextLarge : nextSmall;
        int end = start;
        for (; end - start < size; end += BLOCK) {
            if (end >= heapEnd) return false;
            if (Machine.peek(table + (end >> BLOCK_BITS)) != 0) start = end + BLOCK;
        }
        for (int block = start; block < end; block += BLOCK) Machine.poke(table + (block >> BLOCK_BITS), start);
        useRun(start, end);
        if (size > BLOCK) {
            nextLarge = end;
            Machine.setRunEnd(start + size);
        } else {
            nextSmall = end;
        }
        return true;
    }

    private static void useRun(int start, int end) {
        Machine.setHeapPointer(start);
        Machine.setRunEnd(end);
        zeroedEnd = end;
        budget -= end - start;
        if (end > untouched) {
            end = untouched;
            untouched = zeroedEnd;
        }
        int zeros = table - ZEROS;
        for (; start + ZEROS <= end; start += ZEROS) Machine.move(zeros, start, 32);
        if (start == end) return;
        // Only a hole leaves a rest, and the last move may overlap the one before, since no hole is shorter.
        for (; start + SMALLEST_HOLE < end; start += SMALLEST_HOLE) Machine.move(zeros, start, 4);
        Machine.move(zeros, end - SMALLEST_HOLE, 4);
    }

    /** The stack is scanned up to top. The collector's own frames lie above, and are full of addresses in the heap. */
    private static void collect(int top) {
        // These point into the heap, and are not to be taken for references.
        nextSmall = nextLarge = 0;
        for (int root = Machine.markFrames(top); root >= Machine.globals(); root--) {
            if (Machine.peek(root) > belowHeap) markAround(Machine.peek(root));
        }
        while (markStackOverflowed) traceAllMarked();
        // The more work this was, the longer until the next time. A word of stack is much more work than one of heap.
        int work = sweep() + 8 * (top - Machine.globals());
        budget = SMALLEST_BUDGET + 2 * work + (work < SMALLEST_BUDGET / 16 ? 16 * work : SMALLEST_BUDGET);
        nextSmall = nextLarge = belowHeap + 1;
        if (2 * work < heapEnd - belowHeap) holdBack(2);
    }

    /**
     * Marks from the stack of a program whose frames say which of their slots hold numbers. Gives the address of the
     * highest root that is left.
     */
    static int markFrames(int root) {
        // The frames on either side of the root, which may be a local of the one or an argument of the other.
        int frame = Machine.framePointer();
        int callee = 0;
        for (; root > Machine.stackBase(); root--) {
            if (Machine.peek(root) <= belowHeap) continue;
            while (frame >= root) {
                callee = frame;
                frame = Machine.peek(frame);
            }
            if (!holdsNumber(frame, root) && !holdsNumber(callee, root)) markAround(Machine.peek(root));
        }
        return root;
    }

    /** The first slot of a frame has a bit for each slot that holds only numbers. */
    private static boolean holdsNumber(int frame, int address) {
        int bit = address - frame - FIRST_DESCRIBED_SLOT;
        return frame > Machine.stackBase() && bit >= 0 && bit < 32 && (Machine.peek(frame + 1) >> bit & 1) != 0;
    }

    private static void markAround(int address) {
        int object = objectAround(address);
        if (object != 0 && Machine.peek(object) < MARK) {
            Machine.poke(object, Machine.peek(object) + MARK);
            trace(object);
        }
    }

    /** The object that holds an address, or 0. */
    private static int objectAround(int address) {
        if (address <= belowHeap || address >= untouched) return 0;
        int item = Machine.peek(table + (address >> BLOCK_BITS)) & (MARK - 1);
        if (item == 0) return 0;
        for (int next = after(item); next <= address; next = after(next)) item = next;
        return Machine.peek(item) > 0 ? item : 0;
    }

    /** Steps over an object, a hole or a zero. */
    private static int after(int item) {
        int header = Machine.peek(item);
        if (header > 0) return item + Heap.sizeAt(item, header & (MARK - 1));
        return header == 0 ? item + 1 : item - header;
    }

    /** Marks all that a marked object leads to. Objects yet to be scanned wait in the unused part of the stack. */
    private static void trace(int object) {
        int bottom = Machine.stackPointer() + 32;
        int top = bottom;
        int ceiling = table - ZEROS;
        int below = belowHeap;
        while (true) {
            int entry = table + (object >> BLOCK_BITS);
            Machine.poke(entry, Machine.peek(entry) | MARK);
            int descriptor = Machine.peek(object) - MARK;
            int references = Machine.referencesOf(descriptor);
            int field = object + 1;
            int end = object + Machine.sizeOf(descriptor);
            boolean isExact = references != -1;
            if (end < object) {
                field = object + Machine.ELEMENTS;
                end = field + Machine.peek(object + Machine.LENGTH);
                isExact = true;
            }
            for (; references != 0 && field < end; field++, references >>= 1) {
                if ((references & 1) == 0) continue;
                int child = Machine.peek(field);
                if (!isExact) child = objectAround(child);
                if (child <= below || Machine.peek(child) >= MARK) continue;
                Machine.poke(child, Machine.peek(child) + MARK);
                if (top < ceiling) Machine.poke(top++, child);
                else markStackOverflowed = true;
            }
            if (top == bottom) return;
            object = Machine.peek(--top);
        }
    }

    /** Finds the objects that were marked when there was no room to remember them. */
    private static void traceAllMarked() {
        markStackOverflowed = false;
        for (int item = belowHeap + 1; item < untouched; ) {
            if (Machine.peek(table + (item >> BLOCK_BITS)) == 0) {
                item += BLOCK;
            } else {
                if (Machine.peek(item) >= MARK) trace(item);
                item = after(item);
            }
        }
    }

    /** Frees what is not marked, clears the marks, and gives the number of words alive. */
    private static int sweep() {
        int alive = 0;
        holes = 0;
        for (int block = belowHeap + 1; block < untouched; ) {
            int entry = table + (block >> BLOCK_BITS);
            int end = block + BLOCK;
            if (Machine.peek(entry) < MARK) {
                Machine.poke(entry, 0);
                block = end;
                continue;
            }
            Machine.poke(entry, block);
            int item = block;
            while (item < end) {
                int start = item;
                int descriptor = Machine.peek(item) - MARK;
                if (descriptor > 0) {
                    Machine.poke(item, descriptor);
                    item += Heap.sizeAt(item, descriptor);
                    alive += item - start;
                } else {
                    while (item < end && Machine.peek(item) < MARK) item = after(item);
                    addHole(start, item - start);
                }
            }
            block = (item + BLOCK - 1) & -BLOCK;
        }
        return alive;
    }

    private static void addHole(int start, int length) {
        Machine.poke(start, -length);
        if (length >= SMALLEST_HOLE) {
            Machine.poke(start + 1, holes);
            holes = start;
        }
    }
}
