package java.util;

import java.util.function.BiConsumer;

/** A HashMap whose entries are also linked from oldest to newest, by insertion or, on request, by last use. */
@mjc.runtime.Shows("map chain oldest by newer")
public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
    private boolean accessOrder;
    private Node<K, V> oldest;
    private Node<K, V> newest;

    public LinkedHashMap() {}

    public LinkedHashMap(int capacity) {
        super(capacity);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        super(capacity, loadFactor);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        copyFrom(source);
    }

    /** Asked after each insertion; a cache overrides it to bound its size. */
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return false;
    }

    void forgetEntries() {
        super.forgetEntries();
        oldest = null;
        newest = null;
    }

    HashNode<K, V> newNode(int hash, K key, V value) {
        Node<K, V> node = new Node<K, V>(hash, key, value);
        makeNewest(node);
        return node;
    }

    void added() {
        Node<K, V> eldest = oldest;
        if (removeEldestEntry(eldest)) {
            removeKey(eldest.key);
        }
    }

    void touch(MapNode<K, V> node) {
        if (accessOrder && node != newest) {
            detach((Node<K, V>) node);
            makeNewest((Node<K, V>) node);
            modCount++;
        }
    }

    void unlink(HashNode<K, V> node, boolean mayReorder) {
        super.unlink(node, mayReorder);
        detach((Node<K, V>) node);
        ((Node<K, V>) node).newer = null;
    }

    void visitAll(BiConsumer<? super K, ? super V> action) {
        for (Node<K, V> node = oldest; node != null; node = node.newer) {
            action.accept(node.key, node.value);
        }
    }

    MapNode<K, V> firstNode() {
        return oldest;
    }

    MapNode<K, V> nodeAfter(MapNode<K, V> node) {
        return ((Node<K, V>) node).newer;
    }

    private void makeNewest(Node<K, V> node) {
        node.older = newest;
        node.newer = null;
        if (newest == null) {
            oldest = node;
        } else {
            newest.newer = node;
        }
        newest = node;
    }

    private void detach(Node<K, V> node) {
        if (node.older == null) {
            oldest = node.newer;
        } else {
            node.older.newer = node.newer;
        }
        if (node.newer == null) {
            newest = node.older;
        } else {
            node.newer.older = node.older;
        }
    }

    private static final class Node<K, V> extends HashNode<K, V> {
        Node<K, V> older;
        Node<K, V> newer;

        Node(int hash, K key, V value) {
            super(hash, key, value);
        }
    }
}
