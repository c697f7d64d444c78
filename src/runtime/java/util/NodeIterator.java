package java.util;

/** The fail-fast iterator over the keys, the values or the entries of a NodeMap. */
final class NodeIterator<K, V, T> implements Iterator<T> {
    static final int KEYS = 0;
    static final int VALUES = 1;
    static final int ENTRIES = 2;
    private final NodeMap<K, V> map;
    private final NodeMap<K, V> owner;
    private final int part;
    private MapNode<K, V> ahead;
    private MapNode<K, V> returned;
    private int knownChanges;

    NodeIterator(NodeMap<K, V> map, int part) {
        this.map = map;
        this.owner = map.owner();
        this.part = part;
        this.ahead = map.firstNode();
        this.knownChanges = owner.modCount;
    }

    public boolean hasNext() {
        return ahead != null;
    }

    public T next() {
        owner.checkUnchanged(knownChanges);
        MapNode<K, V> node = ahead;
        if (node == null) {
            throw new NoSuchElementException();
        }
        returned = node;
        ahead = map.nodeAfter(node);
        if (part == KEYS) {
            return (T) node.key;
        }
        return part == VALUES ? (T) node.value : (T) node;
    }

    public void remove() {
        if (returned == null) {
            throw new IllegalStateException();
        }
        owner.checkUnchanged(knownChanges);
        map.removeVisited(returned);
        returned = null;
        knownChanges = owner.modCount;
    }
}
