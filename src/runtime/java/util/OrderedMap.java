package java.util;

/** The navigation that a TreeMap and its ranges share. "Forward" is this map's own order, which a view may reverse. */
abstract class OrderedMap<K, V> extends NodeMap<K, V> implements NavigableMap<K, V> {
    /** The last node or the first; null if the map is empty. */
    abstract TreeNode<K, V> end(boolean last);

    /** The closest node after or before a key; null if there is none. */
    abstract TreeNode<K, V> nearest(K key, boolean forward, boolean inclusive);

    /** This map as a range, from which its views are cut. */
    abstract TreeRange<K, V> asRange();

    MapNode<K, V> firstNode() {
        return end(false);
    }

    public K firstKey() {
        return existing(end(false)).key;
    }

    public K lastKey() {
        return existing(end(true)).key;
    }

    public Map.Entry<K, V> firstEntry() {
        return snapshot(end(false));
    }

    public Map.Entry<K, V> lastEntry() {
        return snapshot(end(true));
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return snapshot(removeEnd(false));
    }

    public Map.Entry<K, V> pollLastEntry() {
        return snapshot(removeEnd(true));
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, false, false));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, false, true));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, true, true));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, true, false));
    }

    public K lowerKey(K key) {
        return keyOf(nearest(key, false, false));
    }

    public K floorKey(K key) {
        return keyOf(nearest(key, false, true));
    }

    public K ceilingKey(K key) {
        return keyOf(nearest(key, true, true));
    }

    public K higherKey(K key) {
        return keyOf(nearest(key, true, false));
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        return new OrderedKeys<K>((OrderedMap<K, Object>) this);
    }

    public NavigableSet<K> descendingKeySet() {
        return asRange().reversed().navigableKeySet();
    }

    public NavigableMap<K, V> descendingMap() {
        return asRange().reversed();
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return asRange().between(from, fromInclusive, to, toInclusive);
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return asRange().before(to, inclusive);
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return asRange().after(from, inclusive);
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    final TreeNode<K, V> removeEnd(boolean last) {
        TreeNode<K, V> node = end(last);
        if (node != null) {
            removeNode(node);
        }
        return node;
    }

    final K keyOf(TreeNode<K, V> node) {
        return node == null ? null : node.key;
    }

    private TreeNode<K, V> existing(TreeNode<K, V> node) {
        return AbstractQueue.present(node);
    }

    private Map.Entry<K, V> snapshot(TreeNode<K, V> node) {
        return node == null ? null : new SimpleImmutableEntry<K, V>(node.key, node.value);
    }
}
