package java.util;

import java.io.Serializable;

/** A set of the constants of one enum, in their order of declaration: the keys of an EnumMap. */
@mjc.runtime.Shows("list items map each key")
public class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    private final EnumMap<E, Object> map;

    private EnumSet(Class<E> type) {
        map = new EnumMap<E, Object>(type);
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
        return new EnumSet<E>(type);
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
        EnumSet<E> set = new EnumSet<E>(type);
        for (E constant : type.getEnumConstants()) {
            set.add(constant);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> of(E only) {
        EnumSet<E> set = new EnumSet<E>(only.getDeclaringClass());
        set.add(only);
        return set;
    }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E constant : rest) {
            set.add(constant);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        EnumSet<E> set = of(from);
        E[] constants = from.getDeclaringClass().getEnumConstants();
        for (int i = from.ordinal(); i <= to.ordinal(); i++) {
            set.add(constants[i]);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> source) {
        if (source instanceof EnumSet) {
            return ((EnumSet<E>) source).clone();
        }
        if (source.isEmpty()) {
            throw new IllegalArgumentException("Collection is empty");
        }
        EnumSet<E> set = of(source.iterator().next());
        set.addAll(source);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> excluded) {
        EnumSet<E> set = allOf(excluded.map.keyType);
        set.removeAll(excluded);
        return set;
    }

    public int size() {
        return map.size();
    }

    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    public boolean add(E element) {
        return map.put(element, "") == null;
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

    public EnumSet<E> clone() {
        EnumSet<E> copy = new EnumSet<E>(map.keyType);
        copy.addAll(this);
        return copy;
    }
}
