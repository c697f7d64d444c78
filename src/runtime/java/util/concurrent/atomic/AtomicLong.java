package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A long in a box that can be changed, as lambdas often need. There is one thread, so every step is atomic. */
@mjc.runtime.Shows("value value")
public class AtomicLong extends Number implements Serializable {
    private long value;

    public AtomicLong() {}

    public AtomicLong(long initial) {
        value = initial;
    }

    public final long get() {
        return value;
    }

    public final void set(long replacement) {
        value = replacement;
    }

    public final void lazySet(long replacement) {
        value = replacement;
    }

    public final long getAndSet(long replacement) {
        long previous = value;
        value = replacement;
        return previous;
    }

    public final boolean compareAndSet(long expected, long replacement) {
        boolean matches = value == expected;
        if (matches) {
            value = replacement;
        }
        return matches;
    }

    public final long getAndIncrement() {
        return value++;
    }

    public final long getAndDecrement() {
        return value--;
    }

    public final long getAndAdd(long delta) {
        return getAndSet(value + delta);
    }

    public final long incrementAndGet() {
        return ++value;
    }

    public final long decrementAndGet() {
        return --value;
    }

    public final long addAndGet(long delta) {
        value += delta;
        return value;
    }

    public final long getAndUpdate(LongUnaryOperator function) {
        return getAndSet(function.applyAsLong(value));
    }

    public final long updateAndGet(LongUnaryOperator function) {
        value = function.applyAsLong(value);
        return value;
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator function) {
        return getAndSet(function.applyAsLong(value, operand));
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator function) {
        value = function.applyAsLong(value, operand);
        return value;
    }

    public int intValue() {
        return (int) value;
    }

    public long longValue() {
        return value;
    }

    public float floatValue() {
        return value;
    }

    public double doubleValue() {
        return value;
    }

    public String toString() {
        return Long.toString(value);
    }
}
