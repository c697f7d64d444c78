package java.util;

import java.util.function.IntConsumer;

/** The count, sum, minimum, maximum and average of a series of ints. */
public class IntSummaryStatistics implements IntConsumer {
    private long count;
    private long sum;
    private int min = Integer.MAX_VALUE;
    private int max = Integer.MIN_VALUE;

    public IntSummaryStatistics() {}

    public void accept(int value) {
        include(1, value, value, value);
    }

    public void combine(IntSummaryStatistics other) {
        include(other.count, other.sum, other.min, other.max);
    }

    public final long getCount() {
        return count;
    }

    public final long getSum() {
        return sum;
    }

    public final int getMin() {
        return min;
    }

    public final int getMax() {
        return max;
    }

    public final double getAverage() {
        return count == 0 ? 0 : (double) sum / count;
    }

    public String toString() {
        return String.format("%s{count=%d, sum=%d, min=%d, average=%f, max=%d}", getClass().getSimpleName(), count, sum,
                min, getAverage(), max);
    }

    private void include(long moreCount, long moreSum, int lowest, int highest) {
        count += moreCount;
        sum += moreSum;
        min = Math.min(min, lowest);
        max = Math.max(max, highest);
    }
}
