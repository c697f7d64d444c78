package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A reference in a box that can be changed. There is one thread, so every step is atomic. */
public class AtomicReference<V> implements Serializable {
    private V value;

    public AtomicReference() {}

    public AtomicReference(V initial) {
        value = initial;
    }

    public final V get() {
        return value;
    }

    public final void set(V replacement) {
        value = replacement;
    }

    public final V getAndSet(V replacement) {
        V previous = value;
        value = replacement;
        return previous;
    }

    public final boolean compareAndSet(V expected, V replacement) {
        return value == expected && getAndSet(replacement) == expected;
    }

    public final V getAndUpdate(UnaryOperator<V> function) {
        return getAndSet(function.apply(value));
    }

    public final V updateAndGet(UnaryOperator<V> function) {
        value = function.apply(value);
        return value;
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> function) {
        return getAndSet(function.apply(value, operand));
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> function) {
        value = function.apply(value, operand);
        return value;
    }

    public String toString() {
        return String.valueOf(value);
    }
}
