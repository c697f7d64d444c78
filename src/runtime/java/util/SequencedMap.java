package java.util;

/** A map with a first and a last entry, which can be viewed in reverse. */
public interface SequencedMap<K, V> extends Map<K, V> {
    SequencedMap<K, V> reversed();

    default Map.Entry<K, V> firstEntry() {
        return SequencedViews.firstOf(this, false);
    }

    default Map.Entry<K, V> lastEntry() {
        return SequencedViews.firstOf(reversed(), false);
    }

    default Map.Entry<K, V> pollFirstEntry() {
        return SequencedViews.firstOf(this, true);
    }

    default Map.Entry<K, V> pollLastEntry() {
        return SequencedViews.firstOf(reversed(), true);
    }

    default V putFirst(K key, V value) {
        throw new UnsupportedOperationException();
    }

    default V putLast(K key, V value) {
        throw new UnsupportedOperationException();
    }

    default SequencedSet<K> sequencedKeySet() {
        return new SequencedViews.Keys<K>(this);
    }

    default SequencedCollection<V> sequencedValues() {
        return new SequencedViews.Values<V>(this);
    }

    default SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
        return new SequencedViews.Entries<K, V>(this);
    }
}
