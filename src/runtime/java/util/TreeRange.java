package java.util;

/** A view of the keys of a TreeMap between two optional limits, in ascending or descending order. */
final class TreeRange<K, V> extends OrderedMap<K, V> {
    private final TreeMap<K, V> map;
    /** The limits in the order of the TreeMap; null for an open end. */
    private final Limit<K> low;
    private final Limit<K> high;
    private final boolean ascending;

    TreeRange(TreeMap<K, V> map, Limit<K> low, Limit<K> high, boolean ascending) {
        this.map = map;
        this.low = low;
        this.high = high;
        this.ascending = ascending;
    }

    public Comparator<? super K> comparator() {
        return ascending ? map.comparator() : NaturalOrder.<K>ifNull(map.comparator()).reversed();
    }

    public int size() {
        if (low == null && high == null) {
            return map.size();
        }
        int count = 0;
        for (MapNode<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            count++;
        }
        return count;
    }

    public boolean isEmpty() {
        return firstNode() == null;
    }

    public void clear() {
        for (MapNode<K, V> node = firstNode(); node != null; node = firstNode()) {
            removeNode(node);
        }
    }

    NodeMap<K, V> owner() {
        return map;
    }

    MapNode<K, V> findNode(Object key) {
        return covers(key, false) ? map.findNode(key) : null;
    }

    void addNode(K key, V value) {
        if (!covers(key, false)) {
            throw new IllegalArgumentException("key out of range");
        }
        map.addNode(key, value);
    }

    void removeNode(MapNode<K, V> node) {
        map.removeNode(node);
    }

    MapNode<K, V> nodeAfter(MapNode<K, V> node) {
        return unlessBeyond(((TreeNode<K, V>) node).neighbour(ascending), ascending);
    }

    TreeNode<K, V> end(boolean last) {
        boolean highest = last == ascending;
        Limit<K> limit = highest ? high : low;
        return unlessBeyond(limit == null ? map.end(highest) : map.nearest(limit.key, !highest, limit.inclusive),
                !highest);
    }

    TreeNode<K, V> nearest(K key, boolean forward, boolean inclusive) {
        boolean upward = forward == ascending;
        return isBeyond(key, !upward, false)
                ? end(!forward) : unlessBeyond(map.nearest(key, upward, inclusive), upward);
    }

    TreeRange<K, V> asRange() {
        return this;
    }

    public TreeRange<K, V> reversed() {
        return new TreeRange<K, V>(map, low, high, !ascending);
    }

    TreeRange<K, V> between(K from, boolean fromInclusive, K to, boolean toInclusive) {
        Limit<K> start = limit(from, fromInclusive, "fromKey");
        Limit<K> stop = limit(to, toInclusive, "toKey");
        if (ascending ? map.compare(from, to) > 0 : map.compare(to, from) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return spanning(start, stop);
    }

    TreeRange<K, V> before(K to, boolean inclusive) {
        return spanning(ascending ? low : high, limit(to, inclusive, "toKey"));
    }

    TreeRange<K, V> after(K from, boolean inclusive) {
        return spanning(limit(from, inclusive, "fromKey"), ascending ? high : low);
    }

    private TreeRange<K, V> spanning(Limit<K> start, Limit<K> stop) {
        return new TreeRange<K, V>(map, ascending ? start : stop, ascending ? stop : start, ascending);
    }

    private Limit<K> limit(K key, boolean inclusive, String name) {
        // Refuses a key that cannot be compared now, rather than on first use.
        map.compare(key, key);
        if (!covers(key, !inclusive)) {
            throw new IllegalArgumentException(name + " out of range");
        }
        return new Limit<K>(key, inclusive);
    }

    private boolean covers(Object key, boolean closed) {
        return !isBeyond(key, false, closed) && !isBeyond(key, true, closed);
    }

    /** Whether a key lies outside the high or the low limit; when closed, the limit's own key is always inside. */
    private boolean isBeyond(Object key, boolean upward, boolean closed) {
        Limit<K> limit = upward ? high : low;
        if (limit == null) {
            return false;
        }
        int order = map.compare(key, limit.key);
        return order == 0 ? !limit.inclusive && !closed : (order > 0) == upward;
    }

    private TreeNode<K, V> unlessBeyond(TreeNode<K, V> node, boolean upward) {
        return node == null || isBeyond(node.key, upward, false) ? null : node;
    }

    static final class Limit<K> {
        final K key;
        final boolean inclusive;

        Limit(K key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }
}
