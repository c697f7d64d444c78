package java.util;

import java.util.function.UnaryOperator;

/** A sequence of elements, reached by index. */
public interface List<E> extends SequencedCollection<E> {
    E get(int index);

    E set(int index, E element);

    void add(int index, E element);

    E remove(int index);

    boolean addAll(int index, Collection<? extends E> other);

    int indexOf(Object element);

    int lastIndexOf(Object element);

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> cursor = listIterator(); cursor.hasNext(); ) {
            cursor.set(operator.apply(cursor.next()));
        }
    }

    default void sort(Comparator<? super E> comparator) {
        Object[] sorted = toArray();
        StableSort.sort(sorted, 0, sorted.length, comparator);
        AbstractList.overwrite(this, sorted);
    }

    default void addFirst(E element) {
        add(0, element);
    }

    default void addLast(E element) {
        add(element);
    }

    default E getFirst() {
        Bounds.checkNotEmpty(this);
        return get(0);
    }

    default E getLast() {
        Bounds.checkNotEmpty(this);
        return get(size() - 1);
    }

    default E removeFirst() {
        Bounds.checkNotEmpty(this);
        return remove(0);
    }

    default E removeLast() {
        Bounds.checkNotEmpty(this);
        return remove(size() - 1);
    }

    default List<E> reversed() {
        return ReversedList.viewing(this);
    }

    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    static <E> List<E> of() {
        return ImmutableList.<E>of();
    }

    static <E> List<E> of(E e1) {
        return ImmutableList.<E>of(new Object[] {e1});
    }

    @SafeVarargs
    static <E> List<E> of(E... elements) {
        return ImmutableList.<E>of(ArrayBlocks.<Object[]>copy(elements, 0, new Object[elements.length]));
    }

    static <E> List<E> copyOf(Collection<? extends E> source) {
        return ImmutableList.<E>of(source.toArray());
    }
}
