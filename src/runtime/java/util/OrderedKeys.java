package java.util;

/** The keys of an OrderedMap as a navigable set: the key view of a TreeMap and, once it can add, a TreeSet. */
@mjc.runtime.Shows("list items keyMap each key")
class OrderedKeys<E> extends AbstractSet<E> implements NavigableSet<E> {
    OrderedMap<E, Object> keyMap;

    OrderedKeys(OrderedMap<E, Object> keyMap) {
        this.keyMap = keyMap;
    }

    /** A set of this same kind over a view of the map. */
    NavigableSet<E> over(TreeRange<E, Object> range) {
        return new OrderedKeys<E>(range);
    }

    public int size() {
        return keyMap.size();
    }

    public boolean isEmpty() {
        return keyMap.isEmpty();
    }

    public boolean contains(Object element) {
        return keyMap.containsKey(element);
    }

    public boolean remove(Object element) {
        return keyMap.removeKey(element);
    }

    public void clear() {
        keyMap.clear();
    }

    public Iterator<E> iterator() {
        return keyMap.keyIterator();
    }

    public Iterator<E> descendingIterator() {
        return keyMap.asRange().reversed().keyIterator();
    }

    public Comparator<? super E> comparator() {
        return keyMap.comparator();
    }

    public E first() {
        return keyMap.firstKey();
    }

    public E last() {
        return keyMap.lastKey();
    }

    public E pollFirst() {
        return keyMap.keyOf(keyMap.removeEnd(false));
    }

    public E pollLast() {
        return keyMap.keyOf(keyMap.removeEnd(true));
    }

    public E lower(E element) {
        return keyMap.lowerKey(element);
    }

    public E floor(E element) {
        return keyMap.floorKey(element);
    }

    public E ceiling(E element) {
        return keyMap.ceilingKey(element);
    }

    public E higher(E element) {
        return keyMap.higherKey(element);
    }

    public NavigableSet<E> descendingSet() {
        return over(keyMap.asRange().reversed());
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return over(keyMap.asRange().between(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return over(keyMap.asRange().before(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return over(keyMap.asRange().after(from, inclusive));
    }

    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }
}
