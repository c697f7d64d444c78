package java.util.concurrent.atomic;

import java.io.Serializable;

/** A boolean in a box that can be changed. There is one thread, so every step is atomic. */
@mjc.runtime.Shows("value value")
public class AtomicBoolean implements Serializable {
    private boolean value;

    public AtomicBoolean() {}

    public AtomicBoolean(boolean initial) {
        value = initial;
    }

    public final boolean get() {
        return value;
    }

    public final void set(boolean replacement) {
        value = replacement;
    }

    public final boolean getAndSet(boolean replacement) {
        boolean previous = value;
        value = replacement;
        return previous;
    }

    public final boolean compareAndSet(boolean expected, boolean replacement) {
        return value == expected && getAndSet(replacement) == expected;
    }

    public String toString() {
        return String.valueOf(value);
    }
}
