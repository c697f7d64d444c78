package java.lang;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import mjc.runtime.Machine;
import mjc.runtime.Monitors;

/** There is one thread, which can sleep and be interrupted. Others can be made and run by hand, but not started. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    private static final int NANOS_PER_MILLI = 1_000_000;

    /** Null until it is asked for. */
    private static Thread main;
    private static int unnamedCount;
    private static long lastId = 1;

    private final Runnable task;
    private long id = ++lastId;
    private String name;
    private int priority = NORM_PRIORITY;
    private boolean isDaemon;
    private boolean isInterrupted;

    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

    public Thread() {
        this((Runnable) null);
    }

    public Thread(Runnable task) {
        this(task, "Thread-" + unnamedCount++);
    }

    public Thread(String name) {
        this(null, name);
    }

    public Thread(Runnable task, String name) {
        this.task = task;
        setName(name);
    }

    public static Thread currentThread() {
        if (main == null) {
            main = new Thread("main");
            main.id = 1;
        }
        return main;
    }

    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (nanos < 0 || nanos >= NANOS_PER_MILLI) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        if (interrupted()) {
            throw new InterruptedException("sleep interrupted");
        }
        Machine.sleepNanoseconds(Math.min(millis, Long.MAX_VALUE / NANOS_PER_MILLI - 1) * NANOS_PER_MILLI + nanos);
    }

    public static void sleep(Duration time) throws InterruptedException {
        if (!time.isNegative()) {
            sleep(TimeUnit.MILLISECONDS.convert(time), time.getNano() % NANOS_PER_MILLI);
        }
    }

    /** Also clears the mark. */
    public static boolean interrupted() {
        boolean wasInterrupted = main != null && main.isInterrupted;
        if (wasInterrupted) {
            main.isInterrupted = false;
        }
        return wasInterrupted;
    }

    /** No other thread is ever waiting for a turn. */
    public static void yield() {}

    public static void onSpinWait() {}

    public static boolean holdsLock(Object lock) {
        return Monitors.holds(Objects.requireNonNull(lock));
    }

    public static int activeCount() {
        return 1;
    }

    public void run() {
        if (task != null) {
            task.run();
        }
    }

    public void interrupt() {
        isInterrupted = true;
    }

    public boolean isInterrupted() {
        return isInterrupted;
    }

    public final boolean isAlive() {
        return this == main;
    }

    public final boolean isVirtual() {
        return false;
    }

    public State getState() {
        return isAlive() ? State.RUNNABLE : State.NEW;
    }

    public long getId() {
        return id;
    }

    public final long threadId() {
        return id;
    }

    public final String getName() {
        return name;
    }

    public final void setName(String name) {
        this.name = Objects.requireNonNull(name, "name cannot be null");
    }

    public final int getPriority() {
        return priority;
    }

    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        this.priority = priority;
    }

    public final boolean isDaemon() {
        return isDaemon;
    }

    public final void setDaemon(boolean isDaemon) {
        if (isAlive()) {
            throw new IllegalThreadStateException();
        }
        this.isDaemon = isDaemon;
    }

    /** The first element is this method. */
    public StackTraceElement[] getStackTrace() {
        return isAlive() ? new Throwable().getStackTrace() : new StackTraceElement[0];
    }

    public static void dumpStack() {
        new Exception("Stack trace").printStackTrace();
    }

    public String toString() {
        return "Thread[" + name + "," + priority + ",main]";
    }
}
