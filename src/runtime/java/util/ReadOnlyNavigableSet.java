package java.util;

/** A view that reads a navigable set and refuses every change. */
final class ReadOnlyNavigableSet<E> extends ReadOnlySet.Sorted<E> implements NavigableSet<E> {
    private final NavigableSet<E> navigable;

    ReadOnlyNavigableSet(NavigableSet<E> navigable) {
        super(navigable);
        this.navigable = navigable;
    }

    public E lower(E element) {
        return navigable.lower(element);
    }

    public E floor(E element) {
        return navigable.floor(element);
    }

    public E ceiling(E element) {
        return navigable.ceiling(element);
    }

    public E higher(E element) {
        return navigable.higher(element);
    }

    public E pollFirst() {
        throw ReadOnlyCollection.refusal();
    }

    public E pollLast() {
        throw ReadOnlyCollection.refusal();
    }

    public Iterator<E> descendingIterator() {
        return new Cursor<E>(navigable.descendingIterator());
    }

    public NavigableSet<E> descendingSet() {
        return new ReadOnlyNavigableSet<E>(navigable.descendingSet());
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new ReadOnlyNavigableSet<E>(navigable.subSet(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new ReadOnlyNavigableSet<E>(navigable.headSet(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new ReadOnlyNavigableSet<E>(navigable.tailSet(from, inclusive));
    }
}
