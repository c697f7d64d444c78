package java.util;

import java.io.Serializable;

/** A HashSet that iterates in the order of insertion. */
public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, Serializable {
    public LinkedHashSet() {
        super(new LinkedHashMap<E, Object>());
    }

    public LinkedHashSet(int capacity) {
        super(new LinkedHashMap<E, Object>(capacity));
    }

    public LinkedHashSet(int capacity, float loadFactor) {
        super(new LinkedHashMap<E, Object>(capacity, loadFactor));
    }

    public LinkedHashSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public static <E> LinkedHashSet<E> newLinkedHashSet(int expectedSize) {
        return new LinkedHashSet<E>(HashMap.capacityFor(expectedSize, "elements"));
    }

    public void addFirst(E element) {
        ((LinkedHashMap<E, Object>) map).putFirst(element, "");
    }

    public void addLast(E element) {
        ((LinkedHashMap<E, Object>) map).putLast(element, "");
    }

    public SequencedSet<E> reversed() {
        return new SequencedViews.Members<E, Object>(((LinkedHashMap<E, Object>) map).reversed(), "");
    }

    public Spliterator<E> spliterator() {
        return Spliterators.failingFast(this, Spliterator.DISTINCT | Spliterator.ORDERED);
    }
}
