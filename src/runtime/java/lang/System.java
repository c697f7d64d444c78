package java.lang;

import mjc.runtime.Machine;

/** The program's surroundings: the standard streams, the clocks and the exit status. */
public final class System implements StandardStreams {
    private System() {}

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

    /** A program sees nothing of its host, so only the properties that are the same everywhere exist. */
    public static String getProperty(String key, String fallback) {
        return switch (key) {
            case "line.separator" -> "\n";
            case "file.separator" -> "/";
            case "path.separator" -> ":";
            case "file.encoding" -> "UTF-8";
            case "java.version", "java.specification.version" -> "17";
            default -> fallback;
        };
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
