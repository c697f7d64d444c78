package java.util;

/** The index checks that arrays and lists share, each in the wording that Java uses for it. */
final class Bounds {
    private Bounds() {}

    static IndexOutOfBoundsException outside(int index, int length) {
        return new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    static IndexOutOfBoundsException outsideList(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    static ArrayIndexOutOfBoundsException outsideArray(int index) {
        return new ArrayIndexOutOfBoundsException("Array index out of range: " + index);
    }

    /** Checks a place between elements, where the end of the list counts too. */
    static void checkPosition(int index, int size) {
        if (index < 0 || index > size) {
            throw outsideList(index, size);
        }
    }

    static void checkNotEmpty(Collection<?> collection) {
        if (collection.isEmpty()) {
            throw new NoSuchElementException();
        }
    }

    static void checkArrayRange(int from, int to, int length) {
        checkOrder(from, to);
        if (from < 0 || to > length) {
            throw outsideArray(from < 0 ? from : to);
        }
    }

    static void checkSubList(int from, int to, int size) {
        if (from < 0) {
            throw new IndexOutOfBoundsException("fromIndex = " + from);
        }
        if (to > size) {
            throw new IndexOutOfBoundsException("toIndex = " + to);
        }
        checkOrder(from, to);
    }

    private static void checkOrder(int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
    }
}
