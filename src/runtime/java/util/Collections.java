package java.util;

import java.util.random.RandomGenerator;
import mjc.runtime.Machine;

/**
 * Algorithms on collections, and the fixed and read-only collections. There is one thread, so a synchronized collection
 * is the collection itself.
 */
public class Collections implements EmptyCollections {
    private static Random shuffler;

    private Collections() {}

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static <T> void sort(List<T> list, Comparator<? super T> comparator) {
        list.sort(comparator);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return Collections.<Object>binarySearch(list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> comparator) {
        Comparator<T> order = NaturalOrder.<T>ifNull(comparator);
        return ArrayContents.search(0, list.size(), list.size(), i -> order.compare(list.get(i), key));
    }

    public static void reverse(List<?> list) {
        Object[] elements = list.toArray();
        for (int left = 0, right = elements.length - 1; left < right; left++, right--) {
            swap(elements, left, right);
        }
        rearrange(list, elements);
    }

    public static void shuffle(List<?> list) {
        if (shuffler == null) {
            shuffler = new Random();
        }
        shuffle(list, shuffler);
    }

    public static void shuffle(List<?> list, Random random) {
        shuffle(list, (RandomGenerator) random);
    }

    public static void shuffle(List<?> list, RandomGenerator random) {
        Object[] elements = list.toArray();
        for (int last = elements.length - 1; last > 0; last--) {
            swap(elements, last, random.nextInt(last + 1));
        }
        rearrange(list, elements);
    }

    public static void rotate(List<?> list, int distance) {
        Object[] elements = list.toArray();
        int size = elements.length;
        int shift = size == 0 ? 0 : Math.floorMod(distance, size);
        if (shift == 0) {
            return;
        }
        Object[] rotated = ArrayBlocks.copy(elements, size - shift, new Object[size]);
        Machine.copyElements(elements, 0, rotated, shift, size - shift);
        rearrange(list, rotated);
    }

    public static void swap(List<?> list, int i, int j) {
        List<Object> elements = (List<Object>) list;
        elements.set(i, elements.set(j, elements.get(i)));
    }

    public static <T> void fill(List<? super T> list, T value) {
        AbstractList.overwrite(list, nCopies(list.size(), value).toArray());
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) {
            throw new IndexOutOfBoundsException("Source does not fit in dest");
        }
        AbstractList.overwrite(target, source.toArray());
    }

    public static <T> boolean replaceAll(List<T> list, T target, T replacement) {
        boolean changed = false;
        for (ListIterator<T> cursor = list.listIterator(); AbstractCollection.advancePast(cursor, target); ) {
            cursor.set(replacement);
            changed = true;
        }
        return changed;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> collection, T... elements) {
        boolean changed = false;
        for (T element : elements) {
            changed |= collection.add(element);
        }
        return changed;
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> collection) {
        return Collections.<T>extreme(collection, null, false);
    }

    public static <T> T min(Collection<? extends T> collection, Comparator<? super T> comparator) {
        return Collections.<T>extreme(collection, comparator, false);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> collection) {
        return Collections.<T>extreme(collection, null, true);
    }

    public static <T> T max(Collection<? extends T> collection, Comparator<? super T> comparator) {
        return Collections.<T>extreme(collection, comparator, true);
    }

    public static int frequency(Collection<?> collection, Object element) {
        int count = 0;
        for (Iterator<?> cursor = collection.iterator(); AbstractCollection.advancePast(cursor, element); ) {
            count++;
        }
        return count;
    }

    public static boolean disjoint(Collection<?> first, Collection<?> second) {
        Collection<?> searched = first instanceof Set ? first : second;
        for (Object element : first instanceof Set ? second : first) {
            if (searched.contains(element)) {
                return false;
            }
        }
        return true;
    }

    public static int indexOfSubList(List<?> list, List<?> part) {
        for (int start = 0; start + part.size() <= list.size(); start++) {
            if (part.equals(list.subList(start, start + part.size()))) {
                return start;
            }
        }
        return -1;
    }

    public static int lastIndexOfSubList(List<?> list, List<?> part) {
        for (int start = list.size() - part.size(); start >= 0; start--) {
            if (part.equals(list.subList(start, start + part.size()))) {
                return start;
            }
        }
        return -1;
    }

    public static <T> Comparator<T> reverseOrder() {
        return NaturalOrder.<T>descending();
    }

    public static <T> Comparator<T> reverseOrder(Comparator<T> comparator) {
        return NaturalOrder.<T>ifNull(comparator).reversed();
    }

    public static <T> List<T> emptyList() {
        return (List<T>) EMPTY_LIST;
    }

    public static <T> Set<T> emptySet() {
        return (Set<T>) EMPTY_SET;
    }

    public static <K, V> Map<K, V> emptyMap() {
        return (Map<K, V>) EMPTY_MAP;
    }

    public static <T> SortedSet<T> emptySortedSet() {
        return emptyNavigableSet();
    }

    public static <T> NavigableSet<T> emptyNavigableSet() {
        return unmodifiableNavigableSet(new TreeSet<T>());
    }

    public static <K, V> SortedMap<K, V> emptySortedMap() {
        return emptyNavigableMap();
    }

    public static <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return unmodifiableNavigableMap(new TreeMap<K, V>());
    }

    public static <T> Iterator<T> emptyIterator() {
        return emptyListIterator();
    }

    public static <T> ListIterator<T> emptyListIterator() {
        return Collections.<T>emptyList().listIterator();
    }

    public static <T> Enumeration<T> emptyEnumeration() {
        return enumeration(Collections.<T>emptyList());
    }

    public static <T> List<T> singletonList(T element) {
        return new FixedCollections.SingletonList<T>(element);
    }

    public static <T> Set<T> singleton(T element) {
        return new FixedCollections.Members<T>(singletonList(element));
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        Map.Entry<K, V> entry = new AbstractMap.SimpleImmutableEntry<K, V>(key, value);
        return new FixedCollections.Pairs<K, V>(singleton(entry));
    }

    public static <T> List<T> nCopies(int count, T element) {
        if (count < 0) {
            throw new IllegalArgumentException("List length = " + count);
        }
        return new FixedCollections.Copies<T>(count, element);
    }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> collection) {
        return new ReadOnlyCollection<T>(collection);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> list) {
        return ReadOnlyList.<T>viewing(list);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> set) {
        return new ReadOnlySet<T>(set);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> set) {
        return new ReadOnlySet.Sorted<T>(set);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
        return new ReadOnlyMap<K, V>((Map<K, V>) map);
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> map) {
        return new ReadOnlyMap.Sorted<K, V>((SortedMap<K, V>) map);
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> set) {
        return new ReadOnlyNavigableSet<T>(set);
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> map) {
        return new ReadOnlyNavigableMap<K, V>((NavigableMap<K, V>) map);
    }

    public static <T> SequencedCollection<T> unmodifiableSequencedCollection(
            SequencedCollection<? extends T> collection) {
        return new ReadOnlySequences.OfCollection<T>(collection);
    }

    public static <T> SequencedSet<T> unmodifiableSequencedSet(SequencedSet<? extends T> set) {
        return new ReadOnlySequences.OfSet<T>(set);
    }

    public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<? extends K, ? extends V> map) {
        return new ReadOnlySequences.OfMap<K, V>((SequencedMap<K, V>) map);
    }

    public static <E> Collection<E> checkedCollection(Collection<E> collection, Class<E> type) {
        return new CheckedCollections.OfCollection<E>(collection, type);
    }

    public static <E> List<E> checkedList(List<E> list, Class<E> type) {
        return new CheckedCollections.OfList<E>(list, type);
    }

    public static <E> Set<E> checkedSet(Set<E> set, Class<E> type) {
        return new CheckedCollections.OfSet<E>(set, type);
    }

    public static <K, V> Map<K, V> checkedMap(Map<K, V> map, Class<K> keyType, Class<V> valueType) {
        return new CheckedCollections.OfMap<K, V>(map, keyType, valueType);
    }

    public static <T> Collection<T> synchronizedCollection(Collection<T> collection) {
        return Objects.requireNonNull(collection);
    }

    public static <T> List<T> synchronizedList(List<T> collection) {
        return Objects.requireNonNull(collection);
    }

    public static <T> Set<T> synchronizedSet(Set<T> collection) {
        return Objects.requireNonNull(collection);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) {
        return Objects.requireNonNull(map);
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> set) {
        return Objects.requireNonNull(set);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> set) {
        return Objects.requireNonNull(set);
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> map) {
        return Objects.requireNonNull(map);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> map) {
        return Objects.requireNonNull(map);
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        checkEmpty(map);
        return new AbstractSet<E>() {
            public int size() {
                return map.size();
            }

            public Iterator<E> iterator() {
                return map.keySet().iterator();
            }

            public boolean contains(Object element) {
                return map.containsKey(element);
            }

            public boolean add(E element) {
                return map.put(element, Boolean.TRUE) == null;
            }

            public boolean remove(Object element) {
                return map.remove(element) != null;
            }
        };
    }

    public static <E> SequencedSet<E> newSequencedSetFromMap(SequencedMap<E, Boolean> map) {
        checkEmpty(map);
        return new SequencedViews.Members<E, Boolean>(map, true);
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        return new LastInFirstOut<T>(Objects.requireNonNull(deque));
    }

    public static <T> Enumeration<T> enumeration(Collection<T> collection) {
        Iterator<T> cursor = collection.iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() {
                return cursor.hasNext();
            }

            public T nextElement() {
                return cursor.next();
            }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> enumeration) {
        ArrayList<T> list = new ArrayList<T>();
        while (enumeration.hasMoreElements()) {
            list.add(enumeration.nextElement());
        }
        return list;
    }

    private static void checkEmpty(Map<?, ?> map) {
        if (!map.isEmpty()) {
            throw new IllegalArgumentException("Map is non-empty");
        }
    }

    /** A list of one element has only one arrangement, and may well be read-only. */
    private static void rearrange(List<?> list, Object[] elements) {
        if (elements.length > 1) {
            AbstractList.overwrite(list, elements);
        }
    }

    private static void swap(Object[] elements, int i, int j) {
        Object moved = elements[i];
        elements[i] = elements[j];
        elements[j] = moved;
    }

    /** The first of the greatest, or of the least, elements. */
    private static <T> T extreme(Collection<? extends T> collection, Comparator<? super T> comparator,
            boolean greatest) {
        Comparator<T> order = NaturalOrder.<T>ifNull(comparator);
        Iterator<? extends T> cursor = collection.iterator();
        T best = cursor.next();
        while (cursor.hasNext()) {
            T candidate = cursor.next();
            int sign = order.compare(candidate, best);
            if (greatest ? sign > 0 : sign < 0) {
                best = candidate;
            }
        }
        return best;
    }
}
