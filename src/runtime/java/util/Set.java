package java.util;

/** A collection without duplicates. */
public interface Set<E> extends Collection<E> {
    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT);
    }

    static <E> Set<E> of() {
        return ImmutableSet.<E>of();
    }

    static <E> Set<E> of(E e1) {
        return ImmutableSet.<E>of(new Object[] {e1});
    }

    @SafeVarargs
    static <E> Set<E> of(E... elements) {
        return ImmutableSet.<E>of((Object[]) elements);
    }

    static <E> Set<E> copyOf(Collection<? extends E> source) {
        return ImmutableSet.<E>of(new LinkedHashSet<E>(source).toArray());
    }
}
