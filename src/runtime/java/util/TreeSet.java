package java.util;

import java.io.Serializable;
import mjc.runtime.Machine;

/** A sorted set: the keys of a TreeMap, each mapped to the same arbitrary object. */
public class TreeSet<E> extends OrderedKeys<E> implements NavigableSet<E>, Cloneable, Serializable {
    public TreeSet() {
        super(new TreeMap<E, Object>());
    }

    public TreeSet(Comparator<? super E> comparator) {
        super(new TreeMap<E, Object>(comparator));
    }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    private TreeSet(OrderedMap<E, Object> map) {
        super(map);
    }

    public boolean add(E element) {
        return keyMap.store(element, "", false) == null;
    }

    public Object clone() {
        TreeSet<E> copy = (TreeSet<E>) Machine.copyOf(this);
        copy.keyMap = new TreeMap<E, Object>(keyMap);
        return copy;
    }

    NavigableSet<E> over(TreeRange<E, Object> range) {
        return new TreeSet<E>(range);
    }
}
