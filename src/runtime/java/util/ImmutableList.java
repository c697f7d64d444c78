package java.util;

/** The list made by List.of, which neither holds null nor may be asked about it. */
class ImmutableList<E> extends ReadOnlyList.Indexed<E> {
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
        return elements.length == 1 || elements.length == 2 ? new Small<E>(elements) : new ImmutableList<E>(elements);
    }

    public int size() {
        return elements.length;
    }

    public E get(int index) {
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

    public E removeFirst() {
        throw refusal();
    }

    public E removeLast() {
        throw refusal();
    }

    IndexOutOfBoundsException outside(int index) {
        return new IndexOutOfBoundsException("Index: " + index + " Size: " + elements.length);
    }

    /** Java has a class of its own for one or two elements, which words a bad index differently. */
    private static final class Small<E> extends ImmutableList<E> {
        Small(Object[] elements) {
            super(elements);
        }

        public E get(int index) {
            if (index < 0 || index >= size()) {
                throw outside(index);
            }
            return super.get(index);
        }
    }
}
