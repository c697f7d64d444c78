package java.util;

/** Views that refuse an element of the wrong class when it goes in, rather than when it comes out. */
final class CheckedCollections {
    private CheckedCollections() {}

    private static <T> T checked(T value, Class<T> type, String role, String container) {
        if (value != null && !type.isInstance(value)) {
            throw new ClassCastException("Attempt to insert " + value.getClass() + " " + role + " into " + container
                    + " with " + role + " type " + type);
        }
        return value;
    }

    private static <E> E checkedElement(E element, Class<E> type) {
        return checked(element, type, "element", "collection");
    }

    private static <E> Collection<? extends E> allChecked(Collection<? extends E> elements, Class<E> type) {
        for (E element : elements) {
            checkedElement(element, type);
        }
        return elements;
    }

    @mjc.runtime.Shows("list items source")
    static class OfCollection<E> extends AbstractCollection<E> {
        final Collection<E> source;
        private final Class<E> type;

        OfCollection(Collection<E> source, Class<E> type) {
            this.source = Objects.requireNonNull(source, "c");
            this.type = Objects.requireNonNull(type, "type");
        }

        public int size() {
            return source.size();
        }

        public Iterator<E> iterator() {
            return source.iterator();
        }

        public boolean contains(Object element) {
            return source.contains(element);
        }

        public boolean add(E element) {
            return source.add(checkedElement(element, type));
        }

        public boolean addAll(Collection<? extends E> elements) {
            return source.addAll(allChecked(elements, type));
        }

        public boolean remove(Object element) {
            return source.remove(element);
        }
    }

    static final class OfSet<E> extends OfCollection<E> implements Set<E> {
        OfSet(Set<E> source, Class<E> type) {
            super(source, type);
        }

        public boolean equals(Object other) {
            return other == this || source.equals(other);
        }

        public int hashCode() {
            return source.hashCode();
        }
    }

    @mjc.runtime.Shows("list items source")
    static final class OfList<E> extends AbstractList<E> {
        private final List<E> source;
        private final Class<E> type;

        OfList(List<E> source, Class<E> type) {
            this.source = Objects.requireNonNull(source, "c");
            this.type = Objects.requireNonNull(type, "type");
        }

        public int size() {
            return source.size();
        }

        public Iterator<E> iterator() {
            return source.iterator();
        }

        public E get(int index) {
            return source.get(index);
        }

        public E set(int index, E element) {
            return source.set(index, checkedElement(element, type));
        }

        public void add(int index, E element) {
            source.add(index, checkedElement(element, type));
        }

        public boolean addAll(Collection<? extends E> elements) {
            return addAll(size(), elements);
        }

        public boolean addAll(int index, Collection<? extends E> elements) {
            return source.addAll(index, allChecked(elements, type));
        }

        public E remove(int index) {
            return source.remove(index);
        }
    }

    @mjc.runtime.Shows("map items source")
    static final class OfMap<K, V> extends AbstractMap<K, V> {
        private final Map<K, V> source;
        private final Class<K> keyType;
        private final Class<V> valueType;

        OfMap(Map<K, V> source, Class<K> keyType, Class<V> valueType) {
            this.source = Objects.requireNonNull(source);
            this.keyType = Objects.requireNonNull(keyType);
            this.valueType = Objects.requireNonNull(valueType);
        }

        public boolean containsKey(Object key) {
            return source.containsKey(key);
        }

        public V get(Object key) {
            return source.get(key);
        }

        public V put(K key, V value) {
            return source.put(checked(key, keyType, "key", "map"), checked(value, valueType, "value", "map"));
        }

        public V remove(Object key) {
            return source.remove(key);
        }

        public Set<Entry<K, V>> entrySet() {
            return new AbstractSet<Entry<K, V>>() {
                public int size() {
                    return source.size();
                }

                public Iterator<Entry<K, V>> iterator() {
                    return new MappedIterator<Entry<K, V>, Entry<K, V>>(source.entrySet().iterator(), OfMap.this::view);
                }
            };
        }

        private Entry<K, V> view(Entry<K, V> entry) {
            return new SimpleEntry<K, V>(entry) {
                public V setValue(V value) {
                    entry.setValue(checked(value, valueType, "value", "map"));
                    return super.setValue(value);
                }
            };
        }
    }
}
