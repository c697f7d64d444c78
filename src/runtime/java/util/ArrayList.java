package java.util;

import java.io.Serializable;

/** The everyday list: an array that grows by half when it is full. */
public class ArrayList<E> extends GrowableList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    public ArrayList() {
        super(0);
    }

    public ArrayList(int capacity) {
        super(capacity);
    }

    public ArrayList(Collection<? extends E> source) {
        super(source);
    }

    int nextCapacity() {
        return elements.length + (elements.length >> 1) + 6;
    }

    RuntimeException noElementAt(int index) {
        return Bounds.outside(index, size);
    }

    RuntimeException noPlaceAt(int index) {
        return Bounds.outsideList(index, size);
    }
}
