package mjc.runtime;

/** How large the heap is, and how much of it is taken. */
public final class MemoryUse {
    private MemoryUse() {}

    public static int heapWords() {
        return Machine.memorySize() - Startup.stackEnd();
    }

    /** In whole blocks, garbage included. */
    public static int usedWords() {
        return Collector.wordsInUsedBlocks();
    }
}
