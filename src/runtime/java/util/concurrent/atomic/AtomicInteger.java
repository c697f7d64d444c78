package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** An int in a box that can be changed, as lambdas often need. There is one thread, so every step is atomic. */
@mjc.runtime.Shows("value value")
public class AtomicInteger extends Number implements Serializable {
    private int value;

    public AtomicInteger() {}

    public AtomicInteger(int initial) {
        value = initial;
    }

    public final int get() {
        return value;
    }

    public final void set(int replacement) {
        value = replacement;
    }

    public final void lazySet(int replacement) {
        value = replacement;
    }

    public final int getAndSet(int replacement) {
        int previous = value;
        value = replacement;
        return previous;
    }

    public final boolean compareAndSet(int expected, int replacement) {
        boolean matches = value == expected;
        if (matches) {
            value = replacement;
        }
        return matches;
    }

    public final int getAndIncrement() {
        return value++;
    }

    public final int getAndDecrement() {
        return value--;
    }

    public final int getAndAdd(int delta) {
        return getAndSet(value + delta);
    }

    public final int incrementAndGet() {
        return ++value;
    }

    public final int decrementAndGet() {
        return --value;
    }

    public final int addAndGet(int delta) {
        value += delta;
        return value;
    }

    public final int getAndUpdate(IntUnaryOperator function) {
        return getAndSet(function.applyAsInt(value));
    }

    public final int updateAndGet(IntUnaryOperator function) {
        value = function.applyAsInt(value);
        return value;
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator function) {
        return getAndSet(function.applyAsInt(value, operand));
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator function) {
        value = function.applyAsInt(value, operand);
        return value;
    }

    public int intValue() {
        return value;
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
        return Integer.toString(value);
    }
}
