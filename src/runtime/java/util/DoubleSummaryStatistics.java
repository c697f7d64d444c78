package java.util;

import java.util.function.DoubleConsumer;
import mjc.runtime.CompensatedSum;

/** The count, sum, minimum, maximum and average of a series of doubles. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private final CompensatedSum sum = new CompensatedSum();
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {}

    public void accept(double value) {
        sum.add(value);
        widen(value, value);
    }

    public void combine(DoubleSummaryStatistics other) {
        sum.add(other.sum);
        widen(other.min, other.max);
    }

    public final long getCount() {
        return sum.count();
    }

    public final double getSum() {
        return sum.total();
    }

    public final double getMin() {
        return min;
    }

    public final double getMax() {
        return max;
    }

    public final double getAverage() {
        return sum.average();
    }

    public String toString() {
        return String.format("%s{count=%d, sum=%f, min=%f, average=%f, max=%f}", getClass().getSimpleName(), getCount(),
                getSum(), min, getAverage(), max);
    }

    private void widen(double lowest, double highest) {
        min = Math.min(min, lowest);
        max = Math.max(max, highest);
    }
}
