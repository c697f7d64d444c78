package java.util.concurrent.atomic;

/** A running total. */
public class LongAdder extends Number {
    private long sum;

    public LongAdder() {}

    public void add(long amount) {
        sum += amount;
    }

    public void increment() {
        add(1);
    }

    public void decrement() {
        add(-1);
    }

    public long sum() {
        return sum;
    }

    public void reset() {
        sum = 0;
    }

    public long sumThenReset() {
        long total = sum;
        sum = 0;
        return total;
    }

    public int intValue() {
        return (int) sum;
    }

    public long longValue() {
        return sum;
    }

    public float floatValue() {
        return sum;
    }

    public double doubleValue() {
        return sum;
    }

    public String toString() {
        return Long.toString(sum);
    }
}
