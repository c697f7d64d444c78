package java.util;

/** A view that reads another set and refuses every change. */
class ReadOnlySet<E> extends ReadOnlyCollection<E> implements Set<E> {
    private final Set<? extends E> set;

    ReadOnlySet(Set<? extends E> set) {
        super(set);
        this.set = set;
    }

    public boolean equals(Object other) {
        return other == this || set.equals(other);
    }

    public int hashCode() {
        return set.hashCode();
    }

    /** The view of a sorted set. */
    static class Sorted<E> extends ReadOnlySet<E> implements SortedSet<E> {
        private final SortedSet<E> sorted;

        Sorted(SortedSet<E> sorted) {
            super(sorted);
            this.sorted = sorted;
        }

        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        public E first() {
            return sorted.first();
        }

        public E last() {
            return sorted.last();
        }

        public SortedSet<E> subSet(E from, E to) {
            return new Sorted<E>(sorted.subSet(from, to));
        }

        public SortedSet<E> headSet(E to) {
            return new Sorted<E>(sorted.headSet(to));
        }

        public SortedSet<E> tailSet(E from) {
            return new Sorted<E>(sorted.tailSet(from));
        }
    }
}
