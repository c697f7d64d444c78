package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Named strings, with other properties to fall back on. As in Java, they are in the order of a ConcurrentHashMap. */
public class Properties extends Hashtable<Object, Object> {
    private static final int DEFAULT_CAPACITY = 8;
    private static final int LONGEST_LISTED = 40;
    protected Properties defaults;

    public Properties() {
        this(DEFAULT_CAPACITY);
    }

    public Properties(int capacity) {
        entries = new ConcurrentHashMap<Object, Object>(capacity);
    }

    public Properties(Properties defaults) {
        this();
        this.defaults = defaults;
    }

    public Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        return get(key) instanceof String value ? value : defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public void putAll(Map<?, ?> other) {
        entries.putAll(other);
    }

    public Enumeration<?> propertyNames() {
        return withDefaults(new Hashtable<String, Object>(), false).keys();
    }

    public Set<String> stringPropertyNames() {
        return Collections.unmodifiableSet(withDefaults(new HashMap<String, Object>(), true).keySet());
    }

    public void list(PrintStream out) {
        listTo(line -> out.println(line));
    }

    public void list(PrintWriter out) {
        listTo(line -> out.println(line));
    }

    public void load(InputStream source) throws IOException {
        load(new InputStreamReader(source, StandardCharsets.ISO_8859_1));
    }

    public void load(Reader source) throws IOException {
        PropertyLines.read(new BufferedReader(source), this);
    }

    public void store(OutputStream target, String comment) throws IOException {
        PropertyLines.write(this, comment, new OutputStreamWriter(target, StandardCharsets.ISO_8859_1), true);
    }

    public void store(Writer target, String comment) throws IOException {
        PropertyLines.write(this, comment, target, false);
    }

    Map<Object, Object> copyOfEntries() {
        return new ConcurrentHashMap<Object, Object>(entries);
    }

    private void listTo(Consumer<String> lines) {
        lines.accept("-- listing properties --");
        withDefaults(new HashMap<String, Object>(), false).forEach((key, value) -> {
            String text = (String) value;
            boolean fits = text.length() <= LONGEST_LISTED;
            lines.accept(key + "=" + (fits ? text : text.substring(0, LONGEST_LISTED - "...".length()) + "..."));
        });
    }

    private <M extends Map<String, Object>> M withDefaults(M all, boolean onlyStrings) {
        if (defaults != null) {
            defaults.withDefaults(all, onlyStrings);
        }
        forEach((key, value) -> {
            if (!onlyStrings || key instanceof String && value instanceof String) {
                all.put((String) key, value);
            }
        });
        return all;
    }
}
