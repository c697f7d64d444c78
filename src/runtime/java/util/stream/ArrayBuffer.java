package java.util.stream;

import mjc.runtime.Machine;

/** An array of any element type that grows as it is filled, and is handed over once. */
abstract class ArrayBuffer<A> {
    static final int INITIAL_LENGTH = 8;
    A array;
    private int count;

    ArrayBuffer(A array) {
        this.array = array;
    }

    /** Makes room for one more element, perhaps in a new array, and returns its index. */
    final int reserve() {
        checkOpen();
        if (count == Machine.arrayLength(array)) {
            array = resized(2 * count);
        }
        return count++;
    }

    final A toArray() {
        checkOpen();
        A result = resized(count);
        array = null;
        return result;
    }

    private A resized(int length) {
        Object copy = Machine.newArrayLike(array, length);
        Machine.copyElements(array, 0, copy, 0, count);
        return (A) copy;
    }

    private void checkOpen() {
        if (array == null) {
            throw new IllegalStateException();
        }
    }
}
