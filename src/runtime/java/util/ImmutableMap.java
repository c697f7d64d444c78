package java.util;

/** The map made by Map.of. Java shuffles its order on each run; here it is the order given. */
class ImmutableMap<K, V> extends ReadOnlyMap<K, V> {
    private ImmutableMap() {
        super(new LinkedHashMap<K, V>());
    }

    /** An empty map, in which so many entries are to be defined. */
    static <K, V> ImmutableMap<K, V> forSize(int size) {
        return size == 1 ? new Small<K, V>() : new ImmutableMap<K, V>();
    }

    static <K, V> Map<K, V> of(Object... keysAndValues) {
        ImmutableMap<K, V> map = ImmutableMap.<K, V>forSize(keysAndValues.length / 2);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.define((K) keysAndValues[i], (V) keysAndValues[i + 1]);
        }
        return map;
    }

    /** Adds an entry while the map is being made. */
    void define(K key, V value) {
        if (source.put(Objects.requireNonNull(key), Objects.requireNonNull(value)) != null) {
            throw new IllegalArgumentException("duplicate key: " + key);
        }
    }

    public boolean containsKey(Object key) {
        return source.containsKey(Objects.requireNonNull(key));
    }

    public boolean containsValue(Object value) {
        return source.containsValue(Objects.requireNonNull(value));
    }

    public V get(Object key) {
        return source.get(Objects.requireNonNull(key));
    }

    Entry<K, V> frozen(Entry<K, V> entry) {
        return new Pair<K, V>(entry.getKey(), entry.getValue());
    }

    /** Java has a class of its own for one entry. */
    private static final class Small<K, V> extends ImmutableMap<K, V> {}

    /** The entry made by Map.entry. */
    static final class Pair<K, V> extends MapNode<K, V> {
        Pair(K key, V value) {
            super(Objects.requireNonNull(key), Objects.requireNonNull(value));
        }

        public V setValue(V value) {
            throw new UnsupportedOperationException("not supported");
        }
    }
}
