/** `wait` and `notify` need the lock, which every way out of a `synchronized` gives back. */
public class Locks {
    static final Object LOCK = new Object();

    static boolean holds(Object lock) {
        try {
            lock.notifyAll();
            return true;
        } catch (IllegalMonitorStateException refusal) {
            return false;
        }
    }

    synchronized boolean own() { return holds(this); }

    static synchronized boolean shared() { return holds(Locks.class); }

    static synchronized void fail() { throw new IllegalStateException(); }

    public static void main(String[] args) throws InterruptedException {
        Locks locks = new Locks();
        System.out.println(holds(LOCK) + " " + locks.own() + " " + holds(locks) + " " + shared());
        leave: synchronized (LOCK) {
            synchronized (LOCK) { LOCK.wait(1); }
            System.out.println(holds(LOCK) + " " + holds(locks));
            break leave;
        }
        try { fail(); } catch (IllegalStateException thrown) { System.out.println(holds(Locks.class) + " " + holds(LOCK)); }
        try { LOCK.wait(); } catch (IllegalMonitorStateException refusal) { System.out.println(refusal.getMessage()); }
        try { LOCK.wait(-1); } catch (IllegalArgumentException refusal) { System.out.println(refusal.getMessage()); }
    }
}
// expect: false true false true
// expect: true false
// expect: false false
// expect: current thread is not owner
// expect: timeout value is negative
