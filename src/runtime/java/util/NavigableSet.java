package java.util;

/** A sorted set that finds the neighbours of any value, and can be viewed in reverse. */
public interface NavigableSet<E> extends SortedSet<E> {
    E lower(E element);

    E floor(E element);

    E ceiling(E element);

    E higher(E element);

    E pollFirst();

    E pollLast();

    NavigableSet<E> descendingSet();

    Iterator<E> descendingIterator();

    NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive);

    NavigableSet<E> headSet(E to, boolean inclusive);

    NavigableSet<E> tailSet(E from, boolean inclusive);

    default E removeFirst() {
        Bounds.checkNotEmpty(this);
        return pollFirst();
    }

    default E removeLast() {
        Bounds.checkNotEmpty(this);
        return pollLast();
    }

    default NavigableSet<E> reversed() {
        return descendingSet();
    }
}
