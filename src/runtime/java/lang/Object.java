package java.lang;

import mjc.runtime.Concatenation;
import mjc.runtime.Machine;
import mjc.runtime.Monitors;
import mjc.runtime.Types;

public class Object {
    public Object() {}

    public final Class<?> getClass() {
        return Machine.classObject(Machine.descriptorOf(this));
    }

    public int hashCode() {
        return Machine.identityHash(this);
    }

    public boolean equals(Object other) {
        return this == other;
    }

    public String toString() {
        Concatenation text = new Concatenation();
        text.add(Types.stringAt(Machine.nameOf(Machine.descriptorOf(this)))).add('@');
        int hash = hashCode();
        for (int shift = 28; shift >= 0; shift -= 4) {
            int digit = hash >> shift & 15;
            if (shift == 0 || hash >>> shift != 0) text.add((char) (digit < 10 ? '0' + digit : 'a' + digit - 10));
        }
        return text.finish();
    }

    protected Object clone() throws CloneNotSupportedException {
        if (!(this instanceof Cloneable)) throw new CloneNotSupportedException(getClass().getName());
        return Machine.copyOf(this);
    }

    /** Never called by the collector, which Java allows. */
    @Deprecated
    protected void finalize() throws Throwable {}

    /** With one thread, there is never another to wake. */
    public final void notify() {
        Monitors.require(this);
    }

    public final void notifyAll() {
        Monitors.require(this);
    }

    /** Nobody could end this wait, so it ends at once: Java allows a wait to end for no reason. */
    public final void wait() throws InterruptedException {
        wait(0, 0);
    }

    public final void wait(long milliseconds) throws InterruptedException {
        wait(milliseconds, 0);
    }

    public final void wait(long milliseconds, int nanoseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        if (nanoseconds < 0 || nanoseconds > 999_999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        Monitors.require(this);
        if (Thread.interrupted()) throw new InterruptedException();
        Thread.sleep(milliseconds, nanoseconds);
    }
}
