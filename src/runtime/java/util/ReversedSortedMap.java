package java.util;

/** A sorted map that is not navigable, seen from its end. A ReversedSortedSet of its keys does the work. */
final class ReversedSortedMap<K, V> extends AbstractMap<K, V> implements SortedMap<K, V> {
    private final SortedMap<K, V> forward;
    private final ReversedSortedSet<K> keys;

    ReversedSortedMap(SortedMap<K, V> forward) {
        this(forward, new ReversedSortedSet<K>(new Keys<K>(forward)));
    }

    private ReversedSortedMap(SortedMap<K, V> forward, SortedSet<K> keys) {
        this.forward = forward;
        this.keys = (ReversedSortedSet<K>) keys;
    }

    public Comparator<? super K> comparator() {
        return keys.comparator();
    }

    public boolean containsKey(Object key) {
        return keys.contains(key);
    }

    public V get(Object key) {
        return keys.contains(key) ? forward.get(key) : null;
    }

    public V put(K key, V value) {
        return forward.put(keys.within(key), value);
    }

    public K firstKey() {
        return keys.first();
    }

    public K lastKey() {
        return keys.last();
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return new ReversedSortedMap<K, V>(forward, keys.subSet(from, to));
    }

    public SortedMap<K, V> headMap(K to) {
        return new ReversedSortedMap<K, V>(forward, keys.headSet(to));
    }

    public SortedMap<K, V> tailMap(K from) {
        return new ReversedSortedMap<K, V>(forward, keys.tailSet(from));
    }

    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<Entry<K, V>>() {
            public int size() {
                return keys.size();
            }

            public Iterator<Entry<K, V>> iterator() {
                return new MappedIterator<K, Entry<K, V>>(keys.iterator(), key ->
                        forward.tailMap(key).entrySet().iterator().next());
            }
        };
    }

    private static final class Keys<K> extends SequencedViews.Keys<K> implements SortedSet<K> {
        private final SortedMap<K, ?> map;

        Keys(SortedMap<K, ?> map) {
            super(map);
            this.map = map;
        }

        public Comparator<? super K> comparator() {
            return map.comparator();
        }

        public boolean isEmpty() {
            return map.isEmpty();
        }

        public K first() {
            return map.firstKey();
        }

        public K last() {
            return map.lastKey();
        }

        public SortedSet<K> subSet(K from, K to) {
            return new Keys<K>(map.subMap(from, to));
        }

        public SortedSet<K> headSet(K to) {
            return new Keys<K>(map.headMap(to));
        }

        public SortedSet<K> tailSet(K from) {
            return new Keys<K>(map.tailMap(from));
        }

        public SortedSet<K> reversed() {
            return new ReversedSortedSet<K>(this);
        }
    }
}
