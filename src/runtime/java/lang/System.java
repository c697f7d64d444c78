package java.lang;

import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import mjc.runtime.Host;
import mjc.runtime.Machine;
import mjc.runtime.PathNames;
import mjc.runtime.Redirection;
import mjc.runtime.Terminal;

/** The program's surroundings: the standard streams, properties, variables, the clocks and the exit status. */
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

    /** Null unless standard input and output are both a terminal. */
    public static Console console() {
        return Terminal.CONSOLE;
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

    /** The compiler calls these two for a constant key that is not about the host. They link much less. */
    private static String getPlainProperty(String key) {
        return getPlainProperty(key, null);
    }

    private static String getPlainProperty(String key, String fallback) {
        String value = SystemProperties.get(key, SystemProperties.plain(key));
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        return SystemProperties.set(key, Objects.requireNonNull(value));
    }

    public static String clearProperty(String key) {
        return SystemProperties.set(key, null);
    }

    public static Properties getProperties() {
        return SystemProperties.all();
    }

    public static void setProperties(Properties properties) {
        SystemProperties.replace(properties);
    }

    /** Windows ignores the case of the name. */
    public static String getenv(String name) {
        for (String variable : Host.list(Host.VARIABLES)) {
            if (variable.indexOf('=', 1) == name.length()
                    && variable.regionMatches(PathNames.isWindows(), 0, name, 0, name.length())) {
                return variable.substring(name.length() + 1);
            }
        }
        return null;
    }

    public static Map<String, String> getenv() {
        Map<String, String> variables = new HashMap<>();
        for (String variable : Host.list(Host.VARIABLES)) {
            int end = variable.indexOf('=', 1);
            variables.put(variable.substring(0, end), variable.substring(end + 1));
        }
        return Collections.unmodifiableMap(variables);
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
