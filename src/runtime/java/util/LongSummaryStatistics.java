package java.util;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** The count, sum, minimum, maximum and average of a series of longs. */
public class LongSummaryStatistics implements LongConsumer, IntConsumer {
    private long count;
    private long sum;
    private long min = Long.MAX_VALUE;
    private long max = Long.MIN_VALUE;

    public LongSummaryStatistics() {}

    public void accept(int value) {
        accept((long) value);
    }

    public void accept(long value) {
        include(1, value, value, value);
    }

    public void combine(LongSummaryStatistics other) {
        include(other.count, other.sum, other.min, other.max);
    }

    public final long getCount() {
        return count;
    }

    public final long getSum() {
        return sum;
    }

    public final long getMin() {
        return min;
    }

    public final long getMax() {
        return max;
    }

    public final double getAverage() {
        return count == 0 ? 0 : (double) sum / count;
    }

    public String toString() {
        return String.format("%s{count=%d, sum=%d, min=%d, average=%f, max=%d}", getClass().getSimpleName(), count, sum,
                min, getAverage(), max);
    }

    private void include(long moreCount, long moreSum, long lowest, long highest) {
        count += moreCount;
        sum += moreSum;
        min = Math.min(min, lowest);
        max = Math.max(max, highest);
    }
}
