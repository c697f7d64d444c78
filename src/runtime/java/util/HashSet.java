package java.util;

import java.io.Serializable;
import mjc.runtime.Machine;

/** A set that is the keys of a HashMap, and iterates in its order. */
@mjc.runtime.Shows("list items map each key")
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    /** Maps each element to the same arbitrary object, which is not null. */
    HashMap<E, Object> map;

    public HashSet() {
        map = new HashMap<E, Object>();
    }

    public HashSet(int capacity) {
        map = new HashMap<E, Object>(capacity);
    }

    public HashSet(int capacity, float loadFactor) {
        map = new HashMap<E, Object>(capacity, loadFactor);
    }

    public HashSet(Collection<? extends E> source) {
        this(source.size() < 12 ? 16 : source.size() * 4 / 3 + 1);
        addAll(source);
    }

    HashSet(HashMap<E, Object> map) {
        this.map = map;
    }

    public static <E> HashSet<E> newHashSet(int expectedSize) {
        return new HashSet<E>(HashMap.capacityFor(expectedSize, "elements"));
    }

    public int size() {
        return map.size();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    public boolean contains(Object element) {
        return map.findNode(element) != null;
    }

    public boolean add(E element) {
        return map.store(element, "", false) == null;
    }

    public boolean remove(Object element) {
        return map.removeKey(element);
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return map.keyIterator();
    }

    public Spliterator<E> spliterator() {
        return Spliterators.failingFast(this, Spliterator.DISTINCT);
    }

    public Object clone() {
        HashSet<E> copy = (HashSet<E>) Machine.copyOf(this);
        copy.map = (HashMap<E, Object>) map.clone();
        return copy;
    }
}
