package java.lang;

import mjc.runtime.Machine;
import mjc.runtime.MemoryUse;

/** The machine, as far as a program may ask about it. */
public class Runtime {
    private static final Runtime ONLY = new Runtime();
    private static final long BYTES_PER_WORD = 4;

    private Runtime() {}

    public static Runtime getRuntime() {
        return ONLY;
    }

    public int availableProcessors() {
        return 1;
    }

    public long maxMemory() {
        return totalMemory();
    }

    public long totalMemory() {
        return BYTES_PER_WORD * MemoryUse.heapWords();
    }

    public long freeMemory() {
        return BYTES_PER_WORD * (MemoryUse.heapWords() - MemoryUse.usedWords());
    }

    public void gc() {
        System.gc();
    }

    public void exit(int status) {
        Machine.exit(status);
    }

    public void halt(int status) {
        Machine.exit(status);
    }
}
