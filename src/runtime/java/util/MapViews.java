package java.util;

import java.util.function.Consumer;

/** The keys, values and entries of a map, as collections that follow it and through which it can shrink. */
final class MapViews {
    private MapViews() {}

    @mjc.runtime.Shows("list items map each key")
    static class Keys<K> extends AbstractSet<K> {
        private final AbstractMap<K, ?> map;

        Keys(AbstractMap<K, ?> map) {
            this.map = map;
        }

        public int size() {
            return map.size();
        }

        public Iterator<K> iterator() {
            return map.keyIterator();
        }

        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        public boolean remove(Object key) {
            return map.removeKey(key);
        }

        public void clear() {
            map.clear();
        }
    }

    @mjc.runtime.Shows("list items map each value")
    static class Values<V> extends AbstractCollection<V> {
        private final AbstractMap<?, V> map;

        Values(AbstractMap<?, V> map) {
            this.map = map;
        }

        public int size() {
            return map.size();
        }

        public Iterator<V> iterator() {
            return map.valueIterator();
        }

        public boolean contains(Object value) {
            return map.containsValue(value);
        }

        public void clear() {
            map.clear();
        }
    }

    @mjc.runtime.Shows("list items map")
    static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final NodeMap<K, V> map;

        Entries(NodeMap<K, V> map) {
            this.map = map;
        }

        public int size() {
            return map.size();
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return new NodeIterator<K, V, Map.Entry<K, V>>(map, NodeIterator.ENTRIES);
        }

        public boolean contains(Object element) {
            return element instanceof Map.Entry<?, ?> entry && map.findPair(entry.getKey(), entry.getValue()) != null;
        }

        public boolean remove(Object element) {
            return element instanceof Map.Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
        }

        public void clear() {
            map.clear();
        }
    }

    // The views of a HashMap and a LinkedHashMap also notice a change that is made at the last element.

    static class HashKeys<K> extends Keys<K> {
        HashKeys(HashMap<K, ?> map) {
            super(map);
        }

        public Spliterator<K> spliterator() {
            return Spliterators.failingFast(this, Spliterator.DISTINCT);
        }

        public void forEach(Consumer<? super K> action) {
            spliterator().forEachRemaining(action);
        }
    }

    static class HashValues<V> extends Values<V> {
        HashValues(HashMap<?, V> map) {
            super(map);
        }

        public Spliterator<V> spliterator() {
            return Spliterators.failingFast(this, 0);
        }

        public void forEach(Consumer<? super V> action) {
            spliterator().forEachRemaining(action);
        }
    }

    static class HashEntries<K, V> extends Entries<K, V> {
        HashEntries(HashMap<K, V> map) {
            super(map);
        }

        public Spliterator<Map.Entry<K, V>> spliterator() {
            return Spliterators.failingFast(this, Spliterator.DISTINCT);
        }

        public void forEach(Consumer<? super Map.Entry<K, V>> action) {
            spliterator().forEachRemaining(action);
        }
    }

    static final class LinkedKeys<K> extends HashKeys<K> implements SequencedSet<K> {
        private final LinkedHashMap<K, ?> map;

        LinkedKeys(LinkedHashMap<K, ?> map) {
            super(map);
            this.map = map;
        }

        public Spliterator<K> spliterator() {
            return Spliterators.failingFast(this, Spliterator.DISTINCT | Spliterator.ORDERED);
        }

        public SequencedSet<K> reversed() {
            return map.reversed().sequencedKeySet();
        }
    }

    static final class LinkedValues<V> extends HashValues<V> implements SequencedCollection<V> {
        private final LinkedHashMap<?, V> map;

        LinkedValues(LinkedHashMap<?, V> map) {
            super(map);
            this.map = map;
        }

        public Spliterator<V> spliterator() {
            return Spliterators.failingFast(this, Spliterator.ORDERED);
        }

        public SequencedCollection<V> reversed() {
            return map.reversed().sequencedValues();
        }
    }

    static final class LinkedEntries<K, V> extends HashEntries<K, V> implements SequencedSet<Map.Entry<K, V>> {
        private final LinkedHashMap<K, V> map;

        LinkedEntries(LinkedHashMap<K, V> map) {
            super(map);
            this.map = map;
        }

        public Spliterator<Map.Entry<K, V>> spliterator() {
            return Spliterators.failingFast(this, Spliterator.DISTINCT | Spliterator.ORDERED);
        }

        public SequencedSet<Map.Entry<K, V>> reversed() {
            return map.reversed().sequencedEntrySet();
        }
    }
}
