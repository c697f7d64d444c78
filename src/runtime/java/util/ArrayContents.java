package java.util;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import mjc.runtime.Machine;

/** Compares, hashes, prints and searches arrays of any element type, reaching the elements through their indices. */
final class ArrayContents {
    private ArrayContents() {}

    static boolean equal(Object a, Object b, IntPredicate equalAt) {
        if (a == b) {
            return true;
        }
        if (a == null || b == null || Machine.arrayLength(a) != Machine.arrayLength(b)) {
            return false;
        }
        return mismatch(a, b, equalAt) < 0;
    }

    static int mismatch(Object a, Object b, IntPredicate equalAt) {
        int lengthA = Machine.arrayLength(Objects.requireNonNull(a));
        int lengthB = Machine.arrayLength(Objects.requireNonNull(b));
        int common = a == b ? 0 : lengthA < lengthB ? lengthA : lengthB;
        for (int i = 0; i < common; i++) {
            if (!equalAt.test(i)) {
                return i;
            }
        }
        return lengthA == lengthB ? -1 : common;
    }

    static int compare(Object a, Object b, IntUnaryOperator orderAt) {
        if (a == b) {
            return 0;
        }
        if (a == null || b == null) {
            return a == null ? -1 : 1;
        }
        int lengthA = Machine.arrayLength(a);
        int lengthB = Machine.arrayLength(b);
        for (int i = 0; i < lengthA && i < lengthB; i++) {
            int order = orderAt.applyAsInt(i);
            if (order != 0) {
                return order;
            }
        }
        return lengthA - lengthB;
    }

    static int hash(Object array, IntUnaryOperator hashAt) {
        if (array == null) {
            return 0;
        }
        int length = Machine.arrayLength(array);
        int hash = 1;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + hashAt.applyAsInt(i);
        }
        return hash;
    }

    static String text(Object array, ObjIntConsumer<StringBuilder> appendAt) {
        if (array == null) {
            return "null";
        }
        int length = Machine.arrayLength(array);
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < length; i++) {
            if (i > 0) {
                text.append(", ");
            }
            appendAt.accept(text, i);
        }
        return text.append(']').toString();
    }

    /** Bisects a sorted range, given how the element at an index compares with the key. */
    static int search(int from, int to, int length, IntUnaryOperator orderAt) {
        Bounds.checkArrayRange(from, to, length);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >> 1;
            int order = orderAt.applyAsInt(middle);
            if (order == 0) {
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    static IntStream indices(int from, int to, int length) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        Bounds.checkArrayRange(from, to, length);
        return IntStream.range(from, to);
    }
}
