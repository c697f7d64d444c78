package java.util;

/** Extends an ordering to null, which goes before or after everything else. */
final class NullOrder<T> implements Comparator<T> {
    /** The result of comparing null with anything else. */
    private final int nullSign;
    /** Null when all other values count as equal. */
    private final Comparator<? super T> others;

    NullOrder(int nullSign, Comparator<? super T> others) {
        this.nullSign = nullSign;
        this.others = others;
    }

    public int compare(T first, T second) {
        if (first == null) {
            return second == null ? 0 : nullSign;
        }
        if (second == null) {
            return -nullSign;
        }
        return others == null ? 0 : others.compare(first, second);
    }

    public Comparator<T> thenComparing(Comparator<? super T> tieBreaker) {
        Objects.requireNonNull(tieBreaker);
        if (others == null) {
            return new NullOrder<T>(nullSign, tieBreaker);
        }
        return new NullOrder<T>(nullSign, ((Comparator<T>) others).thenComparing(tieBreaker));
    }
}
