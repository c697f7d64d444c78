package mjc.runtime;

/** A sum of doubles that carries each addition's rounding error into the next (Kahan's method), as streams do. */
public final class CompensatedSum {
    private double sum;
    /** By how much the sum is too high. */
    private double error;
    /** The uncompensated sum, which stays infinite where compensating turns infinity into NaN. */
    private double plainSum;
    private long count;

    public void add(double value) {
        accumulate(value);
        plainSum += value;
        count++;
    }

    public void add(CompensatedSum other) {
        accumulate(other.sum);
        accumulate(-other.error);
        plainSum += other.plainSum;
        count += other.count;
    }

    public long count() {
        return count;
    }

    public double total() {
        double total = sum - error;
        return Double.isNaN(total) && Double.isInfinite(plainSum) ? plainSum : total;
    }

    /** Zero when nothing has been added. */
    public double average() {
        return count == 0 ? 0 : total() / count;
    }

    private void accumulate(double value) {
        double corrected = value - error;
        double rounded = sum + corrected;
        error = (rounded - sum) - corrected;
        sum = rounded;
    }
}
