package java.util;

import java.util.function.BiConsumer;

/** A HashMap whose entries are also linked from oldest to newest, by insertion or, on request, by last use. */
@mjc.runtime.Shows("map chain oldest by newer")
public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
    private boolean accessOrder;
    private Node<K, V> oldest;
    private Node<K, V> newest;
    /** Set during putFirst, so that a new entry is in its place before removeEldestEntry is asked. */
    private boolean isAddingFirst;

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

    public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int expectedSize) {
        return new LinkedHashMap<K, V>(capacityFor(expectedSize, "mappings"));
    }

    public V putFirst(K key, V value) {
        isAddingFirst = true;
        try {
            return putAtEnd(key, value, false);
        } finally {
            isAddingFirst = false;
        }
    }

    public V putLast(K key, V value) {
        return putAtEnd(key, value, true);
    }

    public SequencedMap<K, V> reversed() {
        return new Reversed();
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.LinkedEntries<K, V>(this);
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
        if (isAddingFirst) {
            makeOldest(node);
        } else {
            makeNewest(node);
        }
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

    Set<K> newKeyView() {
        return new MapViews.LinkedKeys<K>(this);
    }

    Collection<V> newValueView() {
        return new MapViews.LinkedValues<V>(this);
    }

    private V putAtEnd(K key, V value, boolean isLast) {
        Node<K, V> present = (Node<K, V>) findNode(key);
        V replaced = put(key, value);
        if (present != null && present != (isLast ? newest : oldest)) {
            detach(present);
            if (isLast) {
                makeNewest(present);
            } else {
                makeOldest(present);
            }
            modCount++;
        }
        return replaced;
    }

    private void makeOldest(Node<K, V> node) {
        node.newer = oldest;
        node.older = null;
        if (oldest == null) {
            newest = node;
        } else {
            oldest.older = node;
        }
        oldest = node;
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

    /** The same nodes, from newest to oldest. A plain put still makes the newest entry, which is first here. */
    private final class Reversed extends NodeMap<K, V> implements SequencedMap<K, V> {
        public SequencedMap<K, V> reversed() {
            return LinkedHashMap.this;
        }

        public int size() {
            return reversed().size();
        }

        public void clear() {
            reversed().clear();
        }

        public V putFirst(K key, V value) {
            return reversed().putLast(key, value);
        }

        public V putLast(K key, V value) {
            return reversed().putFirst(key, value);
        }

        NodeMap<K, V> owner() {
            return LinkedHashMap.this;
        }

        MapNode<K, V> findNode(Object key) {
            return owner().findNode(key);
        }

        void addNode(K key, V value) {
            owner().store(key, value, true);
        }

        void removeNode(MapNode<K, V> node) {
            owner().removeNode(node);
        }

        void touch(MapNode<K, V> node) {
            owner().touch(node);
        }

        MapNode<K, V> firstNode() {
            return newest;
        }

        MapNode<K, V> nodeAfter(MapNode<K, V> node) {
            return ((Node<K, V>) node).older;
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
