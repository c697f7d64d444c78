package java.util;

import java.io.Serializable;

/** The everyday list: an array that grows by half when it is full. */
public class ArrayList<E> extends GrowableList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final int FIRST_CAPACITY = 10;

    public ArrayList() {
        super(0);
    }

    public ArrayList(int capacity) {
        super(capacity);
    }

    public ArrayList(Collection<? extends E> source) {
        super(source);
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size);
        return new SubList.OfArrayList<E>(this, from, to);
    }

    int nextCapacity() {
        return elements.length < FIRST_CAPACITY ? FIRST_CAPACITY : elements.length + (elements.length >> 1);
    }

    RuntimeException noElementAt(int index) {
        return Bounds.outside(index, size);
    }

    RuntimeException noPlaceAt(int index) {
        return Bounds.outsideList(index, size);
    }
}
