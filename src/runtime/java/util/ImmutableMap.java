package java.util;

/** The map made by Map.of. Java shuffles its order on each run; here it is the order given. */
final class ImmutableMap<K, V> extends ReadOnlyMap<K, V> {
    ImmutableMap() {
        super(new LinkedHashMap<K, V>());
    }

    static <K, V> Map<K, V> of(Object... keysAndValues) {
        ImmutableMap<K, V> map = new ImmutableMap<K, V>();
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
