package java.util;

import java.io.Serializable;

/** The empty, single and repeating collections of Collections. They refuse only what would really change them. */
final class FixedCollections {
    private FixedCollections() {}

    static final class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final int count;
        private final E element;

        Copies(int count, E element) {
            this.count = count;
            this.element = element;
        }

        public int size() {
            return count;
        }

        public E get(int index) {
            if (index < 0 || index >= count) {
                throw count == 0 ? new IndexOutOfBoundsException("Index: " + index) : Bounds.outsideList(index, count);
            }
            return element;
        }

        public void sort(Comparator<? super E> comparator) {
            if (count > 1) {
                throw ReadOnlyCollection.refusal();
            }
        }
    }

    static final class Members<E> extends AbstractSet<E> implements Serializable {
        private final List<E> elements;

        Members(List<E> elements) {
            this.elements = elements;
        }

        public int size() {
            return elements.size();
        }

        public Iterator<E> iterator() {
            return elements.iterator();
        }
    }

    static final class Pairs<K, V> extends AbstractMap<K, V> implements Serializable {
        private final Set<Entry<K, V>> entries;

        Pairs(Set<Entry<K, V>> entries) {
            this.entries = entries;
        }

        public Set<Entry<K, V>> entrySet() {
            return entries;
        }
    }
}
