package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** The empty, single and repeating collections of Collections. Each is a class of its own, as in Java. */
final class FixedCollections {
    private FixedCollections() {}

    @mjc.runtime.Shows("list repeat element count count")
    static class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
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
                throw Bounds.outsideList(index, count);
            }
            return element;
        }

        public void sort(Comparator<? super E> comparator) {
            if (count > 1) {
                throw ReadOnlyCollection.refusal();
            }
        }
    }

    static final class EmptyList<E> extends Copies<E> {
        EmptyList() {
            super(0, null);
        }

        public E get(int index) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
    }

    static final class SingletonList<E> extends Copies<E> {
        SingletonList(E element) {
            super(1, element);
        }

        public boolean removeIf(Predicate<? super E> filter) {
            throw ReadOnlyCollection.refusal();
        }
    }

    @mjc.runtime.Shows("list items elements")
    static class Members<E> extends AbstractSet<E> implements Serializable {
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

    static final class EmptySet<E> extends Members<E> {
        EmptySet() {
            super(Collections.<E>emptyList());
        }
    }

    @mjc.runtime.Shows("map items entries")
    static class Pairs<K, V> extends AbstractMap<K, V> implements Serializable {
        private final Set<Entry<K, V>> entries;

        Pairs(Set<Entry<K, V>> entries) {
            this.entries = entries;
        }

        public Set<Entry<K, V>> entrySet() {
            return entries;
        }
    }

    static final class EmptyMap<K, V> extends Pairs<K, V> {
        EmptyMap() {
            super(Collections.<Entry<K, V>>emptySet());
        }
    }
}
