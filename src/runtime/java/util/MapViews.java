package java.util;

/** The keys, values and entries of a map, as collections that follow it and through which it can shrink. */
final class MapViews {
    private MapViews() {}

    @mjc.runtime.Shows("list items map each key")
    static final class Keys<K> extends AbstractSet<K> {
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
    static final class Values<V> extends AbstractCollection<V> {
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
    static final class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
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
}
