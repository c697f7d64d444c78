package java.util;

/** The order that Comparable objects define themselves. Wherever a comparator is optional, null stands for it. */
final class NaturalOrder implements Comparator<Object> {
    private static final NaturalOrder ASCENDING = new NaturalOrder();
    private static final Comparator<Object> DESCENDING = new Descending();

    static <T> Comparator<T> ascending() {
        return (Comparator<T>) ASCENDING;
    }

    static <T> Comparator<T> descending() {
        return (Comparator<T>) DESCENDING;
    }

    static <T> Comparator<T> ifNull(Comparator<? super T> comparator) {
        return (Comparator<T>) (comparator == null ? ASCENDING : comparator);
    }

    public int compare(Object first, Object second) {
        return ((Comparable<Object>) first).compareTo(second);
    }

    public Comparator<Object> reversed() {
        return DESCENDING;
    }

    private static final class Descending implements Comparator<Object> {
        public int compare(Object first, Object second) {
            return ((Comparable<Object>) second).compareTo(first);
        }

        public Comparator<Object> reversed() {
            return ASCENDING;
        }
    }
}
