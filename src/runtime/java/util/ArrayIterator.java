package java.util;

/** Walks an array, which it cannot change. */
class ArrayIterator<E> implements Iterator<E> {
    private final Object[] elements;
    private int position;

    ArrayIterator(Object[] elements) {
        this.elements = elements;
    }

    public boolean hasNext() {
        return position < elements.length;
    }

    public E next() {
        if (position >= elements.length) {
            throw new NoSuchElementException();
        }
        return (E) elements[position++];
    }
}
