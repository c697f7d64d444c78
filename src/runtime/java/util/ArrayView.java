package java.util;

import java.io.Serializable;

/** An array seen as a list of fixed size, as made by Arrays.asList. */
@mjc.runtime.Shows("list array elements")
final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final Object[] elements;

    ArrayView(Object[] elements) {
        this.elements = elements;
    }

    public int size() {
        return elements.length;
    }

    public E get(int index) {
        return (E) elements[index];
    }

    public E set(int index, E element) {
        E replaced = (E) elements[index];
        elements[index] = element;
        return replaced;
    }

    public Iterator<E> iterator() {
        return new ArrayIterator<E>(elements);
    }

    public Object[] toArray() {
        return ArrayBlocks.copy(elements, 0, new Object[elements.length]);
    }
}
