package java.util;

import mjc.runtime.Machine;

/**
 * Merge sort for objects. Short ranges are sorted by binary insertion, which asks the comparator the same questions as
 * Java does; a small program that traces its comparator, or has a sloppy one, thus prints the same.
 */
final class StableSort {
    private static final int INSERTION_LIMIT = 32;
    private final Object[] elements;
    private final Comparator<Object> order;

    private StableSort(Object[] elements, Comparator<Object> order) {
        this.elements = elements;
        this.order = order;
    }

    static void sort(Object[] elements, int from, int to, Comparator<?> comparator) {
        Bounds.checkArrayRange(from, to, elements.length);
        if (to - from < 2) {
            return;
        }
        // A plain Object[] needs no check on each store.
        Object[] work = ArrayBlocks.copy(elements, from, new Object[to - from]);
        StableSort sorter = new StableSort(work, NaturalOrder.<Object>ifNull((Comparator<Object>) comparator));
        sorter.sortRange(0, work.length, new Object[work.length / 2]);
        Machine.copyElements(work, 0, elements, from, work.length);
    }

    private void sortRange(int from, int to, Object[] spare) {
        if (to - from < INSERTION_LIMIT) {
            for (int next = orderLeadingRun(from, to); next < to; next++) {
                insert(from, next);
            }
            return;
        }
        int middle = (from + to) >> 1;
        sortRange(from, middle, spare);
        sortRange(middle, to, spare);
        if (order.compare(elements[middle], elements[middle - 1]) < 0) {
            merge(from, middle, to, spare);
        }
    }

    /** Finds the end of the ascending or strictly descending run at the start, and reverses a descending one. */
    private int orderLeadingRun(int from, int to) {
        Object[] a = elements;
        boolean descending = order.compare(a[from + 1], a[from]) < 0;
        int end = from + 2;
        while (end < to && (order.compare(a[end], a[end - 1]) < 0) == descending) {
            end++;
        }
        if (descending) {
            for (int left = from, right = end - 1; left < right; left++, right--) {
                Object moved = a[left];
                a[left] = a[right];
                a[right] = moved;
            }
        }
        return end;
    }

    private void insert(int from, int next) {
        Object[] a = elements;
        Object value = a[next];
        int low = from;
        int high = next;
        while (low < high) {
            int middle = (low + high) >> 1;
            if (order.compare(value, a[middle]) < 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        Machine.copyElements(a, low, a, low + 1, next - low);
        a[low] = value;
    }

    private void merge(int from, int middle, int to, Object[] spare) {
        Object[] a = elements;
        int leftCount = middle - from;
        Machine.copyElements(a, from, spare, 0, leftCount);
        int left = 0;
        int right = middle;
        int target = from;
        while (left < leftCount && right < to) {
            Object leftValue = spare[left];
            Object rightValue = a[right];
            if (order.compare(rightValue, leftValue) < 0) {
                a[target] = rightValue;
                right++;
            } else {
                a[target] = leftValue;
                left++;
            }
            target++;
        }
        Machine.copyElements(spare, left, a, target, leftCount - left);
    }
}
