package java.util;

import java.io.Serializable;

/** A map that tells keys and values apart with == rather than equals. It iterates in the order of insertion. */
@mjc.runtime.Shows("map items nodes each value")
public class IdentityHashMap<K, V> extends NodeMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private final LinkedHashMap<Identity, MapNode<K, V>> nodes = new LinkedHashMap<Identity, MapNode<K, V>>();

    public IdentityHashMap() {}

    public IdentityHashMap(int expectedSize) {
        if (expectedSize < 0) {
            throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
        }
    }

    public IdentityHashMap(Map<? extends K, ? extends V> source) {
        storeAll(source);
    }

    public int size() {
        return nodes.size();
    }

    public boolean containsValue(Object value) {
        for (V present : values()) {
            if (present == value) {
                return true;
            }
        }
        return false;
    }

    public void clear() {
        nodes.clear();
        modCount++;
    }

    public boolean equals(Object other) {
        return other instanceof Map<?, ?> that && entrySet().equals(that.entrySet());
    }

    public Object clone() {
        return new IdentityHashMap<K, V>(this);
    }

    MapNode<K, V> findNode(Object key) {
        return nodes.get(new Identity(key));
    }

    MapNode<K, V> findPair(Object key, Object value) {
        MapNode<K, V> node = findNode(key);
        return node != null && node.value == value ? node : null;
    }

    void addNode(K key, V value) {
        nodes.put(new Identity(key), new Node<K, V>(key, value));
        modCount++;
    }

    void removeNode(MapNode<K, V> node) {
        nodes.remove(new Identity(node.key));
        modCount++;
    }

    MapNode<K, V> firstNode() {
        return unwrap(nodes.firstNode());
    }

    MapNode<K, V> nodeAfter(MapNode<K, V> node) {
        return unwrap(nodes.nodeAfter(nodes.findNode(new Identity(node.key))));
    }

    private MapNode<K, V> unwrap(MapNode<Identity, MapNode<K, V>> holder) {
        return holder == null ? null : holder.value;
    }

    private static final class Node<K, V> extends MapNode<K, V> {
        Node(K key, V value) {
            super(key, value);
        }

        public boolean equals(Object other) {
            return other instanceof Map.Entry<?, ?> that && key == that.getKey() && value == that.getValue();
        }

        public int hashCode() {
            return System.identityHashCode(key) ^ System.identityHashCode(value);
        }
    }

    private static final class Identity {
        private final Object key;

        Identity(Object key) {
            this.key = key;
        }

        public boolean equals(Object other) {
            return other instanceof Identity that && key == that.key;
        }

        public int hashCode() {
            return System.identityHashCode(key);
        }
    }
}
