package java.util;

/** A key and its value: the entry of every map in this package, each of which adds its own links. */
@mjc.runtime.Shows("entry")
class MapNode<K, V> implements Map.Entry<K, V> {
    final K key;
    V value;

    MapNode(K key, V value) {
        this.key = key;
        this.value = value;
    }

    public K getKey() {
        return key;
    }

    public V getValue() {
        return value;
    }

    public V setValue(V replacement) {
        V replaced = value;
        value = replacement;
        return replaced;
    }

    public boolean equals(Object other) {
        return other instanceof Map.Entry<?, ?> that && Objects.equals(key, that.getKey())
                && Objects.equals(value, that.getValue());
    }

    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    public String toString() {
        return key + "=" + value;
    }
}
