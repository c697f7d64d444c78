package java.util;

import mjc.runtime.Machine;

/**
 * Merges neighbouring runs for StableSort. The shorter run is set aside, and the merge starts at the end that this
 * frees. While one run keeps winning, it gallops: it searches for the end of the streak and moves it at once.
 */
final class RunMerger {
    private static final int WORTHWHILE_STREAK = 7;
    private final Object[] elements;
    private final Object[] spare;
    private final Comparator<Object> order;
    /** The streak after which galloping starts. It falls while galloping pays. */
    private int patience = WORTHWHILE_STREAK;
    /** 1 when merging from the left, -1 from the right. */
    private int step;
    private int target;
    private Run aside;
    private Run inPlace;

    /** What is left of a run. */
    private static final class Run {
        final Object[] elements;
        final boolean isLeft;
        int next;
        int remaining;

        Run(Object[] elements, boolean isLeft, int start, int length, int step) {
            this.elements = elements;
            this.isLeft = isLeft;
            next = step > 0 ? start : start + length - 1;
            remaining = length;
        }
    }

    RunMerger(Object[] elements, Comparator<Object> order) {
        this.elements = elements;
        this.order = order;
        spare = new Object[elements.length / 2];
    }

    void merge(int from, int middle, int to) {
        step = 1;
        from += countAhead(new Run(elements, true, from, middle - from, step), elements[middle]);
        if (from == middle) {
            return;
        }
        step = -1;
        to -= countAhead(new Run(elements, false, middle, to - middle, step), elements[middle - 1]);
        if (to > middle) {
            setAside(from, middle, to);
            interleave();
        }
    }

    private void setAside(int from, int middle, int to) {
        boolean isLeft = middle - from <= to - middle;
        int length = isLeft ? middle - from : to - middle;
        step = isLeft ? 1 : -1;
        target = isLeft ? from : to - 1;
        Machine.copyElements(elements, isLeft ? from : middle, spare, 0, length);
        aside = new Run(spare, isLeft, 0, length, step);
        inPlace = new Run(elements, !isLeft, isLeft ? middle : from, to - from - length, step);
    }

    /** With the ends trimmed, the first element is known to come from the run in place, and the last from the other. */
    private void interleave() {
        for (move(inPlace, 1); !isDecided(); ) {
            moveUntilStreak();
            if (!isDecided()) {
                gallop(aside.isLeft ? aside : inPlace, aside.isLeft ? inPlace : aside);
            }
        }
        if (aside.remaining == 0) {
            throw new IllegalArgumentException("Comparison method violates its general contract!");
        }
        move(inPlace, inPlace.remaining);
        move(aside, aside.remaining);
    }

    private boolean isDecided() {
        return aside.remaining <= 1 || inPlace.remaining == 0;
    }

    /** Most of the time is spent here, so it works on locals. */
    private void moveUntilStreak() {
        Object[] a = elements;
        Object[] b = spare;
        int step = this.step;
        int inA = inPlace.next;
        int inB = aside.next;
        int endA = inA + step * inPlace.remaining;
        int endB = inB + step * (aside.remaining - 1);
        int to = target;
        for (int streakA = patience, streakB = patience; ; to += step) {
            Object fromA = a[inA];
            Object fromB = b[inB];
            if ((step > 0 ? order.compare(fromA, fromB) : order.compare(fromB, fromA)) < 0) {
                a[to] = fromA;
                streakB = patience;
                if ((inA += step) == endA || --streakA == 0) break;
            } else {
                a[to] = fromB;
                streakA = patience;
                if ((inB += step) == endB || --streakB == 0) break;
            }
        }
        advance(inPlace, step * (inA - inPlace.next));
        advance(aside, step * (inB - aside.next));
    }

    private void gallop(Run left, Run right) {
        while (true) {
            boolean pays = moveStreak(left, right);
            if (!isDecided()) {
                pays |= moveStreak(right, left);
            }
            if (isDecided()) {
                patience = Math.max(patience, 1);
                return;
            }
            patience--;
            if (!pays) {
                patience = Math.max(patience, 0) + 2;
                return;
            }
        }
    }

    /** Moves all of a run that is ahead of the other's next element, then that element. Tells whether it was much. */
    private boolean moveStreak(Run run, Run other) {
        int streak = countAhead(run, other.elements[other.next]);
        move(run, streak);
        if (!isDecided()) {
            move(other, 1);
        }
        return streak >= WORTHWHILE_STREAK;
    }

    /** How many elements of a run are ahead of one of the other run: found by doubling strides, then by halving. */
    private int countAhead(Run run, Object key) {
        int low = 0;
        int high = 0;
        while (high < run.remaining && isAhead(run, high, key)) {
            low = high + 1;
            high = 2 * high + 1;
        }
        for (high = Math.min(high, run.remaining); low < high; ) {
            // Either way, the middle is rounded towards the start of the array.
            int middle = (step > 0 ? low + high : low + high - 1) >> 1;
            if (isAhead(run, middle, key)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Of two equal elements, that of the left run stays on the left. */
    private boolean isAhead(Run run, int offset, Object key) {
        int sign = order.compare(key, run.elements[run.next + step * offset]);
        return (run.isLeft ? sign >= 0 : sign > 0) == step > 0;
    }

    private void move(Run run, int count) {
        int back = step > 0 ? 0 : count - 1;
        Machine.copyElements(run.elements, run.next - back, elements, target - back, count);
        advance(run, count);
    }

    private void advance(Run run, int count) {
        run.next += step * count;
        run.remaining -= count;
        target += step * count;
    }
}
