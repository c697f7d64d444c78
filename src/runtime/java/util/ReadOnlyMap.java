package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A view that reads another map and refuses every change, also through its entries. */
@mjc.runtime.Shows("map items source")
class ReadOnlyMap<K, V> extends AbstractMap<K, V> implements Serializable {
    final Map<K, V> source;

    ReadOnlyMap(Map<K, V> source) {
        this.source = Objects.requireNonNull(source);
    }

    public int size() {
        return source.size();
    }

    public boolean isEmpty() {
        return source.isEmpty();
    }

    public boolean containsKey(Object key) {
        return source.containsKey(key);
    }

    public V get(Object key) {
        return source.get(key);
    }

    public Set<K> keySet() {
        return new ReadOnlySet<K>(source.keySet());
    }

    public Collection<V> values() {
        return new ReadOnlyCollection<V>(source.values());
    }

    public Set<Entry<K, V>> entrySet() {
        return new ReadOnlySet<Entry<K, V>>(source.entrySet()) {
            public Iterator<Entry<K, V>> iterator() {
                return new MappedIterator<Entry<K, V>, Entry<K, V>>(super.iterator(), entry -> frozen(entry));
            }
        };
    }

    public V remove(Object key) {
        throw ReadOnlyCollection.refusal();
    }

    public boolean remove(Object key, Object value) {
        throw ReadOnlyCollection.refusal();
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        throw ReadOnlyCollection.refusal();
    }

    public V putIfAbsent(K key, V value) {
        throw ReadOnlyCollection.refusal();
    }

    public V replace(K key, V value) {
        throw ReadOnlyCollection.refusal();
    }

    public boolean replace(K key, V expected, V value) {
        throw ReadOnlyCollection.refusal();
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw ReadOnlyCollection.refusal();
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        throw ReadOnlyCollection.refusal();
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw ReadOnlyCollection.refusal();
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw ReadOnlyCollection.refusal();
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        throw ReadOnlyCollection.refusal();
    }

    Entry<K, V> frozen(Entry<K, V> entry) {
        return new SimpleImmutableEntry<K, V>(entry);
    }

    /** The view of a sorted map. */
    static class Sorted<K, V> extends ReadOnlyMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> sorted;

        Sorted(SortedMap<K, V> sorted) {
            super(sorted);
            this.sorted = sorted;
        }

        public Comparator<? super K> comparator() {
            return sorted.comparator();
        }

        public K firstKey() {
            return sorted.firstKey();
        }

        public K lastKey() {
            return sorted.lastKey();
        }

        public SortedMap<K, V> subMap(K from, K to) {
            return new Sorted<K, V>(sorted.subMap(from, to));
        }

        public SortedMap<K, V> headMap(K to) {
            return new Sorted<K, V>(sorted.headMap(to));
        }

        public SortedMap<K, V> tailMap(K from) {
            return new Sorted<K, V>(sorted.tailMap(from));
        }
    }
}
