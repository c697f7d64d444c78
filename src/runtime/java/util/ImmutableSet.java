package java.util;

/** The set made by Set.of. Java shuffles its order on each run; here it is the order given. */
class ImmutableSet<E> extends ReadOnlySet<E> {
    private ImmutableSet(Set<E> members) {
        super(members);
    }

    static <E> Set<E> of(Object... elements) {
        Set<E> members = new LinkedHashSet<E>();
        for (Object element : elements) {
            if (!members.add((E) Objects.requireNonNull(element))) {
                throw new IllegalArgumentException("duplicate element: " + element);
            }
        }
        return elements.length == 1 || elements.length == 2 ? new Small<E>(members) : new ImmutableSet<E>(members);
    }

    public boolean contains(Object element) {
        return super.contains(Objects.requireNonNull(element));
    }

    /** Java has a class of its own for one or two elements. */
    private static final class Small<E> extends ImmutableSet<E> {
        Small(Set<E> members) {
            super(members);
        }
    }
}
