package java.util;

import java.util.function.UnaryOperator;

/** A view that reads another list and refuses every change. */
class ReadOnlyList<E> extends ReadOnlyCollection<E> implements List<E> {
    private final List<? extends E> list;

    ReadOnlyList(List<? extends E> list) {
        super(list);
        this.list = list;
    }

    static <E> List<E> viewing(List<? extends E> list) {
        return list instanceof RandomAccess ? new Indexed<E>(list) : new ReadOnlyList<E>(list);
    }

    public E get(int index) {
        return list.get(index);
    }

    public int indexOf(Object element) {
        return list.indexOf(element);
    }

    public int lastIndexOf(Object element) {
        return list.lastIndexOf(element);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new ListCursor<E>(list.listIterator(index));
    }

    public List<E> subList(int from, int to) {
        return ReadOnlyList.<E>viewing(list.subList(from, to));
    }

    public List<E> reversed() {
        return ReadOnlyList.<E>viewing(list.reversed());
    }

    public boolean equals(Object other) {
        return other == this || list.equals(other);
    }

    public int hashCode() {
        return list.hashCode();
    }

    public E set(int index, E element) {
        throw refusal();
    }

    public void add(int index, E element) {
        throw refusal();
    }

    public E remove(int index) {
        throw refusal();
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        throw refusal();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw refusal();
    }

    public void sort(Comparator<? super E> comparator) {
        throw refusal();
    }

    /** The view of a list that has random access. */
    static class Indexed<E> extends ReadOnlyList<E> implements RandomAccess {
        Indexed(List<? extends E> list) {
            super(list);
        }
    }

    private static final class ListCursor<E> extends ReadOnlyCollection.Cursor<E> implements ListIterator<E> {
        private final ListIterator<? extends E> cursor;

        ListCursor(ListIterator<? extends E> cursor) {
            super(cursor);
            this.cursor = cursor;
        }

        public boolean hasPrevious() {
            return cursor.hasPrevious();
        }

        public E previous() {
            return cursor.previous();
        }

        public int nextIndex() {
            return cursor.nextIndex();
        }

        public int previousIndex() {
            return cursor.previousIndex();
        }

        public void set(E element) {
            throw refusal();
        }

        public void add(E element) {
            throw refusal();
        }
    }
}
