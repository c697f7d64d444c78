package mjc.runtime;

/** The locks that the one thread holds. They are taken and released in nested order, so they form a stack. */
public final class Monitors {
    private static Monitors innermost;

    private final Object lock;
    private final Monitors outer;

    private Monitors(Object lock, Monitors outer) {
        this.lock = lock;
        this.outer = outer;
    }

    static void enter(Object lock) {
        innermost = new Monitors(lock, innermost);
    }

    static void exit() {
        innermost = innermost.outer;
    }

    public static boolean holds(Object lock) {
        for (Monitors held = innermost; held != null; held = held.outer) {
            if (held.lock == lock) return true;
        }
        return false;
    }

    public static void require(Object lock) {
        if (!holds(lock)) throw new IllegalMonitorStateException("current thread is not owner");
    }
}
