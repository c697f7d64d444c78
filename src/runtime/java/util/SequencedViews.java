package java.util;

/** The keys, values and entries of any SequencedMap: its plain views, which here can also be reversed. */
final class SequencedViews {
    private SequencedViews() {}

    /** A copy of the first entry that cannot be changed; null if the map is empty. */
    static <K, V> Map.Entry<K, V> firstOf(Map<K, V> map, boolean removes) {
        Iterator<Map.Entry<K, V>> cursor = map.entrySet().iterator();
        if (!cursor.hasNext()) {
            return null;
        }
        Map.Entry<K, V> first = new AbstractMap.SimpleImmutableEntry<K, V>(cursor.next());
        if (removes) {
            cursor.remove();
        }
        return first;
    }

    private abstract static class OfSet<E> extends AbstractSet<E> implements SequencedSet<E> {
        private final Set<E> plain;

        OfSet(Set<E> plain) {
            this.plain = plain;
        }

        public int size() {
            return plain.size();
        }

        public Iterator<E> iterator() {
            return plain.iterator();
        }

        public boolean contains(Object element) {
            return plain.contains(element);
        }

        public boolean remove(Object element) {
            return plain.remove(element);
        }
    }

    static class Keys<K> extends OfSet<K> {
        private final SequencedMap<K, ?> map;

        Keys(SequencedMap<K, ?> map) {
            super(map.keySet());
            this.map = map;
        }

        public SequencedSet<K> reversed() {
            return map.reversed().sequencedKeySet();
        }
    }

    static final class Entries<K, V> extends OfSet<Map.Entry<K, V>> {
        private final SequencedMap<K, V> map;

        Entries(SequencedMap<K, V> map) {
            super(map.entrySet());
            this.map = map;
        }

        public SequencedSet<Map.Entry<K, V>> reversed() {
            return map.reversed().sequencedEntrySet();
        }
    }

    static final class Values<V> extends AbstractCollection<V> implements SequencedCollection<V> {
        private final SequencedMap<?, V> map;

        Values(SequencedMap<?, V> map) {
            this.map = map;
        }

        public int size() {
            return map.size();
        }

        public Iterator<V> iterator() {
            return map.values().iterator();
        }

        public SequencedCollection<V> reversed() {
            return map.reversed().sequencedValues();
        }
    }

    /** Keys that can also be added, each with the same arbitrary value. */
    static final class Members<K, V> extends Keys<K> {
        private final SequencedMap<K, V> map;
        private final V filler;

        Members(SequencedMap<K, V> map, V filler) {
            super(map);
            this.map = map;
            this.filler = filler;
        }

        public boolean add(K element) {
            return map.put(element, filler) == null;
        }

        public void addFirst(K element) {
            map.putFirst(element, filler);
        }

        public void addLast(K element) {
            map.putLast(element, filler);
        }

        public SequencedSet<K> reversed() {
            return new Members<K, V>(map.reversed(), filler);
        }
    }
}
