package java.util.stream;

/** A running sum and count of whole numbers. */
final class IntegerSum {
    long total;
    long count;

    void add(long value) {
        total += value;
        count++;
    }

    IntegerSum include(IntegerSum other) {
        total += other.total;
        count += other.count;
        return this;
    }

    /** Zero when nothing has been added. */
    double average() {
        return count == 0 ? 0 : (double) total / count;
    }
}
