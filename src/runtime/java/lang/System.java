package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Objects;
import mjc.runtime.Machine;
import mjc.runtime.Redirection;

/** The program's surroundings: the standard streams, the clocks and the exit status. */
public final class System implements StandardStreams {
    private System() {}

    public static void setIn(InputStream stream) {
        Redirection.in = stream;
    }

    public static void setOut(PrintStream stream) {
        Redirection.out = stream;
    }

    public static void setErr(PrintStream stream) {
        Redirection.err = stream;
    }

    public static void exit(int status) {
        Machine.exit(status);
    }

    public static long nanoTime() {
        return Machine.nanoTime();
    }

    public static long currentTimeMillis() {
        return Machine.currentTimeMillis();
    }

    public static int identityHashCode(Object object) {
        return object == null ? 0 : Machine.identityHash(object);
    }

    public static String lineSeparator() {
        return "\n";
    }

    /** Only a hint, and not taken: the collector runs when the heap is full. */
    public static void gc() {}

    public static String getProperty(String key) {
        return getProperty(key, null);
    }

    public static String getProperty(String key, String fallback) {
        String value = SystemProperties.get(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return SystemProperties.set(key, Objects.requireNonNull(value));
    }

    public static String clearProperty(String key) {
        return SystemProperties.set(key, null);
    }

    public static void arraycopy(Object source, int sourceIndex, Object target, int targetIndex, int count) {
        Class<?> sourceType = source.getClass();
        Class<?> targetType = target.getClass();
        boolean isSameType = sourceType == targetType && sourceType.isArray();
        if (!isSameType) {
            ArrayCopying.checkTypes(sourceType, targetType);
        }
        if ((sourceIndex | targetIndex | count) < 0
                || count > Machine.arrayLength(source) - sourceIndex
                || count > Machine.arrayLength(target) - targetIndex) {
            throw ArrayCopying.outOfBounds(source, sourceIndex, target, targetIndex, count);
        }
        if (isSameType) {
            Machine.copyElements(source, sourceIndex, target, targetIndex, count);
        } else {
            ArrayCopying.copyChecked((Object[]) source, sourceIndex, (Object[]) target, targetIndex, count);
        }
    }
}
