package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A view that reads another collection and refuses every change, even one that would change nothing. */
@mjc.runtime.Shows("list items source")
class ReadOnlyCollection<E> extends AbstractCollection<E> implements Serializable {
    private final Collection<? extends E> source;

    ReadOnlyCollection(Collection<? extends E> source) {
        this.source = Objects.requireNonNull(source);
    }

    static UnsupportedOperationException refusal() {
        return new UnsupportedOperationException();
    }

    public int size() {
        return source.size();
    }

    public boolean isEmpty() {
        return source.isEmpty();
    }

    public boolean contains(Object element) {
        return source.contains(element);
    }

    public Iterator<E> iterator() {
        return new Cursor<E>(source.iterator());
    }

    public String toString() {
        return source.toString();
    }

    public boolean remove(Object element) {
        throw refusal();
    }

    public boolean addAll(Collection<? extends E> other) {
        throw refusal();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw refusal();
    }

    boolean removeMatching(Predicate<? super E> filter) {
        throw refusal();
    }

    static class Cursor<E> implements Iterator<E> {
        private final Iterator<? extends E> source;

        Cursor(Iterator<? extends E> source) {
            this.source = source;
        }

        public boolean hasNext() {
            return source.hasNext();
        }

        public E next() {
            return source.next();
        }

        public void remove() {
            throw refusal();
        }
    }
}
