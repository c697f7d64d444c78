package java.util;

/**
 * A sorted set that is not navigable, seen from its end and between optional limits. All that such a set can tell is
 * the last element before another, so that is how it is walked.
 */
final class ReversedSortedSet<E> extends AbstractSet<E> implements SortedSet<E> {
    private final SortedSet<E> forward;
    /** The limits in this view's order; null for an open end. */
    private final TreeRange.Limit<E> from;
    private final TreeRange.Limit<E> to;

    ReversedSortedSet(SortedSet<E> forward) {
        this(forward, null, null);
    }

    private ReversedSortedSet(SortedSet<E> forward, TreeRange.Limit<E> from, TreeRange.Limit<E> to) {
        this.forward = forward;
        this.from = from;
        this.to = to;
    }

    public Comparator<? super E> comparator() {
        return Collections.reverseOrder(forward.comparator());
    }

    public int size() {
        return isWhole() ? forward.size() : (int) forward.stream().filter(this::covers).count();
    }

    public boolean contains(Object element) {
        return covers(element) && forward.contains(element);
    }

    public boolean add(E element) {
        return forward.add(within(element));
    }

    public boolean remove(Object element) {
        return covers(element) && forward.remove(element);
    }

    public E first() {
        return iterator().next();
    }

    public E last() {
        return forward.stream().filter(this::covers).iterator().next();
    }

    public Iterator<E> iterator() {
        return new Cursor();
    }

    public SortedSet<E> subSet(E start, E end) {
        if (compare(start, end) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return tailSet(start).headSet(end);
    }

    public SortedSet<E> headSet(E end) {
        boolean isOwnEnd = to != null && compare(end, to.key) == 0;
        return isOwnEnd ? this : new ReversedSortedSet<E>(forward, from, new TreeRange.Limit<E>(within(end), false));
    }

    public SortedSet<E> tailSet(E start) {
        return new ReversedSortedSet<E>(forward, new TreeRange.Limit<E>(within(start), true), to);
    }

    public SortedSet<E> reversed() {
        return isWhole() ? forward : new ReversedSortedSet<E>(this);
    }

    E within(E element) {
        if (!covers(element)) {
            throw new IllegalArgumentException("key out of range");
        }
        return element;
    }

    private boolean isWhole() {
        return from == null && to == null;
    }

    private boolean covers(Object element) {
        return (from == null || compare((E) element, from.key) >= 0)
                && (to == null || compare((E) element, to.key) < 0);
    }

    private int compare(E first, E second) {
        return comparator().compare(first, second);
    }

    private final class Cursor implements Iterator<E> {
        /** The elements still to come, and those past the end. */
        private SortedSet<E> rest = forward;
        private E returned;
        private boolean mayRemove;

        Cursor() {
            while (from != null && !rest.isEmpty() && compare(rest.last(), from.key) < 0) {
                rest = forward.headSet(rest.last());
            }
        }

        public boolean hasNext() {
            return !rest.isEmpty() && covers(rest.last());
        }

        public E next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            returned = rest.last();
            rest = forward.headSet(returned);
            mayRemove = true;
            return returned;
        }

        public void remove() {
            if (!mayRemove) {
                throw new IllegalStateException();
            }
            forward.remove(returned);
            mayRemove = false;
        }
    }
}
