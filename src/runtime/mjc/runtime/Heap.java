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
        } else {
            for (; !Machine.isStock() && from + 32 <= end; from += 32) Machine.move(from, from + distance, 32);
            for (; !Machine.isStock() && from + 4 <= end; from += 4) Machine.move(from, from + distance, 4);
            for (; from < end; from++) Machine.poke(from + distance, Machine.peek(from));
        }
    }
}
