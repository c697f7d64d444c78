package java.util;

import java.io.Serializable;

/** A map whose keys are the constants of one enum, kept in an array by ordinal. Its iterators never fail fast. */
@mjc.runtime.Shows("map buckets nodes")
public class EnumMap<K extends Enum<K>, V> extends NodeMap<K, V> implements Cloneable, Serializable {
    final Class<K> keyType;
    private MapNode<K, V>[] nodes = new MapNode[0];
    private int size;

    public EnumMap(Class<K> keyType) {
        this.keyType = Objects.requireNonNull(keyType);
    }

    public EnumMap(Map<K, ? extends V> source) {
        this(EnumMap.<K>keyTypeOf(source));
        storeAll(source);
    }

    public int size() {
        return size;
    }

    public void clear() {
        nodes = new MapNode[0];
        size = 0;
    }

    public EnumMap<K, V> clone() {
        return new EnumMap<K, V>(this);
    }

    MapNode<K, V> findNode(Object key) {
        if (!(key instanceof Enum<?> constant) || constant.ordinal() >= nodes.length) {
            return null;
        }
        MapNode<K, V> node = nodes[constant.ordinal()];
        return node != null && node.key == key ? node : null;
    }

    void addNode(K key, V value) {
        int ordinal = key.ordinal();
        if (!keyType.isInstance(key)) {
            throw new ClassCastException(key.getClass() + " != " + keyType);
        }
        if (ordinal >= nodes.length) {
            nodes = ArrayBlocks.copy(nodes, 0, new MapNode[2 * ordinal + 1]);
        }
        if (nodes[ordinal] == null) {
            size++;
        }
        nodes[ordinal] = new MapNode<K, V>(key, value);
    }

    void removeNode(MapNode<K, V> node) {
        if (findNode(node.key) != null) {
            nodes[node.key.ordinal()] = null;
            size--;
        }
    }

    MapNode<K, V> firstNode() {
        return firstFrom(0);
    }

    MapNode<K, V> nodeAfter(MapNode<K, V> node) {
        return firstFrom(node.key.ordinal() + 1);
    }

    private MapNode<K, V> firstFrom(int ordinal) {
        for (int i = ordinal; i < nodes.length; i++) {
            if (nodes[i] != null) {
                return nodes[i];
            }
        }
        return null;
    }

    private static <K extends Enum<K>> Class<K> keyTypeOf(Map<K, ?> source) {
        if (source instanceof EnumMap<?, ?> other) {
            return (Class<K>) other.keyType;
        }
        if (source.isEmpty()) {
            throw new IllegalArgumentException("Specified map is empty");
        }
        return source.keySet().iterator().next().getDeclaringClass();
    }
}
