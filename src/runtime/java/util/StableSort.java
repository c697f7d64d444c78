package java.util;

import mjc.runtime.Machine;

/**
 * Timsort: ordered runs are found, made long enough by binary insertion, and merged while their lengths stay balanced.
 * It asks the comparator the same questions as Java does, so a program that counts them, or whose comparator is sloppy,
 * prints the same.
 */
final class StableSort {
    private static final int INSERTION_LIMIT = 32;
    /** The lengths of the unmerged runs grow at least as Fibonacci's numbers do, so no array has more. */
    private static final int MOST_RUNS = 48;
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
        sorter.sortAll();
        Machine.copyElements(work, 0, elements, from, work.length);
    }

    private void sortAll() {
        int length = elements.length;
        int halvings = 0;
        while (length >> halvings >= INSERTION_LIMIT) {
            halvings++;
        }
        int shortestRun = (length - 1 >> halvings) + 1;
        int end = makeRun(0, shortestRun);
        if (end < length) {
            mergeRuns(end, shortestRun);
        }
    }

    /** Orders the elements from the start on, at least the given number if there are so many, and gives their end. */
    private int makeRun(int start, int shortest) {
        int end = start + 1 == elements.length ? start + 1 : orderLeadingRun(start, elements.length);
        for (; end - start < shortest && end < elements.length; end++) {
            insert(start, end);
        }
        return end;
    }

    /** Run number n lies between starts[n] and starts[n + 1]. */
    private void mergeRuns(int endOfFirst, int shortestRun) {
        RunMerger merger = new RunMerger(elements, order);
        int[] starts = new int[MOST_RUNS + 1];
        starts[1] = endOfFirst;
        int count = 1;
        while (starts[1] < elements.length) {
            starts[count + 1] = makeRun(starts[count], shortestRun);
            count++;
            while (count > 1 && (starts[count] == elements.length || !isBalanced(starts, count))) {
                boolean sparesLast = count > 2 && lengthOf(starts, count - 3) < lengthOf(starts, count - 1);
                int right = sparesLast ? count - 2 : count - 1;
                merger.merge(starts[right - 1], starts[right], starts[right + 1]);
                Machine.copyElements(starts, right + 1, starts, right, count-- - right);
            }
        }
    }

    /** Whether each of the last runs is longer than the two after it together. */
    private static boolean isBalanced(int[] starts, int count) {
        for (int run = count - 2; run >= 0 && run >= count - 4; run--) {
            if (lengthOf(starts, run) <= starts[run + 3 < count ? run + 3 : count] - starts[run + 1]) {
                return false;
            }
        }
        return true;
    }

    private static int lengthOf(int[] starts, int run) {
        return starts[run + 1] - starts[run];
    }

    /** Finds the end of the ascending or strictly descending run at the start, and reverses a descending one. */
    private int orderLeadingRun(int from, int to) {
        Object[] a = elements;
        boolean descending = descendsAt(from + 1);
        int end = from + 2;
        while (end < to && descendsAt(end) == descending) {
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

    private boolean descendsAt(int index) {
        return order.compare(elements[index], elements[index - 1]) < 0;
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
}
