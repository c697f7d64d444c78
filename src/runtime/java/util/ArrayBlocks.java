package java.util;

import mjc.runtime.Machine;

/** The operations on arrays that need not know the element type, done by moving whole blocks of elements. */
final class ArrayBlocks {
    private ArrayBlocks() {}

    /** Fills the target from its start with as many elements as fit, taken from the given index on. */
    static <A> A copy(A source, int from, A target) {
        int length = Machine.arrayLength(Objects.requireNonNull(source));
        if (from < 0 || from > length) {
            // Let arraycopy word the complaint, as it does in Java.
            System.arraycopy(source, from, target, 0, Math.min(length - from, Machine.arrayLength(target)));
        }
        int available = length - from;
        int room = Machine.arrayLength(target);
        Machine.copyElements(source, from, target, 0, available < room ? available : room);
        return target;
    }

    /** A copy of a range that must lie within the array. */
    static <A> A slice(A array, int from, int to) {
        Bounds.checkArrayRange(from, to, Machine.arrayLength(Objects.requireNonNull(array)));
        return copy(array, from, (A) Machine.newArrayLike(array, to - from));
    }

    static <T> T[] newLike(T[] model, int length) {
        if (length < 0) {
            throw new NegativeArraySizeException("" + length);
        }
        return (T[]) Machine.newArrayLike(Objects.requireNonNull(model), length);
    }

    static int rangeLength(int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        return to - from;
    }

    /** Repeats the first element of a range throughout it, doubling the filled part at each step. */
    static void repeatFirst(Object array, int from, int to) {
        for (int filled = 1; filled < to - from; filled *= 2) {
            int missing = to - from - filled;
            Machine.copyElements(array, from, array, from + filled, missing < filled ? missing : filled);
        }
    }
}
