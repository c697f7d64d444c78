package java.util;

/** The list made by List.of, which neither holds null nor may be asked about it. */
final class ImmutableList<E> extends ReadOnlyList.Indexed<E> {
    private final Object[] elements;

    private ImmutableList(Object[] elements) {
        super(new ArrayView<E>(elements));
        this.elements = elements;
    }

    /** Takes the array over without copying it. */
    static <E> List<E> of(Object... elements) {
        for (Object element : elements) {
            Objects.requireNonNull(element);
        }
        return new ImmutableList<E>(elements);
    }

    public int size() {
        return elements.length;
    }

    public E get(int index) {
        int size = elements.length;
        // Java words this differently for lists of one or two elements.
        if ((index < 0 || index >= size) && (size == 1 || size == 2)) {
            throw outside(index);
        }
        return (E) elements[index];
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > elements.length) {
            throw outside(index);
        }
        return super.listIterator(index);
    }

    public boolean contains(Object element) {
        return super.contains(Objects.requireNonNull(element));
    }

    public int indexOf(Object element) {
        return super.indexOf(Objects.requireNonNull(element));
    }

    public int lastIndexOf(Object element) {
        return super.lastIndexOf(Objects.requireNonNull(element));
    }

    private IndexOutOfBoundsException outside(int index) {
        return new IndexOutOfBoundsException("Index: " + index + " Size: " + elements.length);
    }
}
