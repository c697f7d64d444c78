package java.util;

import java.io.Serializable;

/** The forerunner of ArrayList, with its older method names and a capacity that can be observed. */
public class Vector<E> extends GrowableList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    /** By how much the capacity grows; zero or less doubles it. */
    protected int capacityIncrement;

    public Vector() {
        super(10);
    }

    public Vector(int capacity) {
        super(capacity);
    }

    public Vector(int capacity, int capacityIncrement) {
        super(capacity);
        this.capacityIncrement = capacityIncrement;
    }

    public Vector(Collection<? extends E> source) {
        super(source);
    }

    public int capacity() {
        return elements.length;
    }

    public void setSize(int length) {
        if (length < 0) {
            throw noElementAt(length);
        }
        reserve(length);
        truncate(length);
        size = length;
    }

    public void copyInto(Object[] target) {
        System.arraycopy(elements, 0, target, 0, size);
    }

    /** A subclass, so that it does not go by the name of ArrayList's iterator. */
    public Iterator<E> iterator() {
        return new Cursor<E>(this) {};
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return super.listIterator(index);
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;

            public boolean hasMoreElements() {
                return position < size;
            }

            public E nextElement() {
                if (position >= size) {
                    throw new NoSuchElementException("Vector Enumeration");
                }
                return (E) elements[position++];
            }
        };
    }

    public int indexOf(Object element, int from) {
        return search(element, from);
    }

    public int lastIndexOf(Object element, int from) {
        if (from >= size) {
            throw new IndexOutOfBoundsException(from + " >= " + size);
        }
        int index = from;
        while (index >= 0 && !Objects.equals(element, elements[index])) {
            index--;
        }
        return index < 0 ? -1 : index;
    }

    public E elementAt(int index) {
        checkBelowSize(index);
        return (E) elements[index];
    }

    public E firstElement() {
        checkNotEmpty();
        return (E) elements[0];
    }

    public E lastElement() {
        checkNotEmpty();
        return (E) elements[size - 1];
    }

    public void setElementAt(E element, int index) {
        checkBelowSize(index);
        elements[index] = element;
    }

    public void removeElementAt(int index) {
        checkBelowSize(index);
        if (index < 0) {
            throw Bounds.outsideArray(index);
        }
        removeAt(index);
    }

    public void insertElementAt(E element, int index) {
        super.add(index, element);
    }

    public void addElement(E element) {
        super.add(element);
    }

    public boolean removeElement(Object element) {
        return super.remove(element);
    }

    public void removeAllElements() {
        truncate(0);
    }

    int nextCapacity() {
        return elements.length + (capacityIncrement > 0 ? capacityIncrement : elements.length);
    }

    RuntimeException noElementAt(int index) {
        if (index >= 0) {
            return Bounds.outsideArray(index);
        }
        return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + elements.length);
    }

    RuntimeException noPlaceAt(int index) {
        return index < 0 ? Bounds.outsideArray(index) : new ArrayIndexOutOfBoundsException(index + " > " + size);
    }

    private void checkBelowSize(int index) {
        if (index >= size) {
            throw new ArrayIndexOutOfBoundsException(index + " >= " + size);
        }
    }

    private void checkNotEmpty() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
    }
}
