package java.util;

/** A view that reads a navigable map and refuses every change. The entries found by navigating are copies already. */
final class ReadOnlyNavigableMap<K, V> extends ReadOnlyMap.Sorted<K, V> implements NavigableMap<K, V> {
    private final NavigableMap<K, V> navigable;

    ReadOnlyNavigableMap(NavigableMap<K, V> navigable) {
        super(navigable);
        this.navigable = navigable;
    }

    public K lowerKey(K key) {
        return navigable.lowerKey(key);
    }

    public Entry<K, V> lowerEntry(K key) {
        return navigable.lowerEntry(key);
    }

    public K floorKey(K key) {
        return navigable.floorKey(key);
    }

    public Entry<K, V> floorEntry(K key) {
        return navigable.floorEntry(key);
    }

    public K ceilingKey(K key) {
        return navigable.ceilingKey(key);
    }

    public Entry<K, V> ceilingEntry(K key) {
        return navigable.ceilingEntry(key);
    }

    public K higherKey(K key) {
        return navigable.higherKey(key);
    }

    public Entry<K, V> higherEntry(K key) {
        return navigable.higherEntry(key);
    }

    public Entry<K, V> firstEntry() {
        return navigable.firstEntry();
    }

    public Entry<K, V> lastEntry() {
        return navigable.lastEntry();
    }

    public Entry<K, V> pollFirstEntry() {
        throw ReadOnlyCollection.refusal();
    }

    public Entry<K, V> pollLastEntry() {
        throw ReadOnlyCollection.refusal();
    }

    public NavigableSet<K> navigableKeySet() {
        return new ReadOnlyNavigableSet<K>(navigable.navigableKeySet());
    }

    public NavigableSet<K> descendingKeySet() {
        return new ReadOnlyNavigableSet<K>(navigable.descendingKeySet());
    }

    public NavigableMap<K, V> descendingMap() {
        return new ReadOnlyNavigableMap<K, V>(navigable.descendingMap());
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return new ReadOnlyNavigableMap<K, V>(navigable.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return new ReadOnlyNavigableMap<K, V>(navigable.headMap(to, inclusive));
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return new ReadOnlyNavigableMap<K, V>(navigable.tailMap(from, inclusive));
    }
}
