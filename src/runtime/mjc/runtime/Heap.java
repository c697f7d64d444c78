package mjc.runtime;

/** Allocation: the heap pointer is bumped through a run of zeroed words, and a refill finds the next run. */
final class Heap {
    /** No memory holds an array this long, and refusing it keeps sizes from overflowing. */
    private static final int LONGEST_ARRAY = 1 << 29;

    private Heap() {}

    static int allocate(int descriptor) {
        return reserve(descriptor, Machine.sizeOf(descriptor));
    }

    static int allocateArray(int length, int descriptor) {
        if (Machine.isMinimal()) return Minimal.allocateArray(length, descriptor);
        if (length < 0) Machine.negativeArraySize(length);
        if (length > LONGEST_ARRAY) Machine.outOfMemory();
        int array = reserve(descriptor, Machine.ELEMENTS - length * Machine.sizeOf(descriptor));
        Machine.poke(array + Machine.LENGTH, length);
        return array;
    }

    /** An array of arrays, whose lengths lie in memory from first to last. */
    static int allocateArrays(int first, int last, int descriptor) {
        for (int length = first; length <= last; length++) {
            if (Machine.peek(length) < 0) Machine.negativeArraySize(Machine.peek(length));
        }
        Object array = Machine.objectAt(allocateArray(Machine.peek(first), descriptor));
        for (int index = 0; first < last && index < Machine.peek(first); index++) {
            int element = allocateArrays(first + 1, last, Machine.elementOf(descriptor));
            Machine.poke(Machine.addressOf(array) + Machine.ELEMENTS + index, element);
        }
        return Machine.addressOf(array);
    }

    static int reserve(int descriptor, int size) {
        if (!Machine.isMinimal() && Machine.heapPointer() + size > Machine.runEnd()) Machine.refill(size);
        int object = Machine.pushOnHeap(descriptor);
        Machine.setHeapPointer(object + size);
        return object;
    }

    /** The refill of a program that has no room for the collector: all of the heap is one run. */
    static void refillOnce(int size) {
        if (Machine.runEnd() == 0) {
            Machine.setHeapPointer(Startup.stackEnd());
            Machine.setRunEnd(Machine.memorySize());
            Machine.makeSpareError();
        }
        if (Machine.heapPointer() + size > Machine.runEnd()) Machine.outOfMemory();
    }

    static int sizeAt(int object, int descriptor) {
        int size = Machine.sizeOf(descriptor);
        return size > 0 ? size : Machine.ELEMENTS - size * Machine.peek(object + Machine.LENGTH);
    }

    /** Copies words between ranges that may overlap. On a stock machine, short code matters more than speed. */
    static void copy(int from, int to, int count) {
        int end = from + count;
        int distance = to - from;
        if (distance > 0 && distance < count) {
            for (; !Machine.isStock() && end - 32 >= from; end -= 32) Machine.move(end - 32, end - 32 + distance, 32);
            for (end--; end >= from; end--) Machine.poke(end + distance, Machine.peek(end));
        } else if (Machine.isStock()) {
            for (; from < end; from++) Machine.poke(from + distance, Machine.peek(from));
        } else if (count > 0) {
            copyUpwards(from, to, count);
        }
    }

    /** Most copies are of a few words, so the last seven take no loop. */
    private static void copyUpwards(int from, int to, int count) {
        if (count >= 8) {
            for (; count >= 32; count -= 32, from += 32, to += 32) Machine.move(from, to, 32);
            for (; count >= 8; count -= 8, from += 8, to += 8) Machine.move(from, to, 8);
        }
        if (count >= 4) Machine.move(from, to, 4);
        if ((count & 2) != 0) Machine.move(from + (count & 4), to + (count & 4), 2);
        if ((count & 1) != 0) Machine.poke(to + count - 1, Machine.peek(from + count - 1));
    }
}
