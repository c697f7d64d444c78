package java.util;

/** Builds a whole list from its list iterator and its size. */
public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    public abstract ListIterator<E> listIterator(int index);

    public Iterator<E> iterator() {
        return listIterator();
    }

    public E get(int index) {
        return before(index).next();
    }

    public E set(int index, E element) {
        ListIterator<E> cursor = before(index);
        E replaced = cursor.next();
        cursor.set(element);
        return replaced;
    }

    public void add(int index, E element) {
        listIterator(index).add(element);
    }

    public E remove(int index) {
        ListIterator<E> cursor = before(index);
        E removed = cursor.next();
        cursor.remove();
        return removed;
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        ListIterator<E> cursor = listIterator(index);
        Object[] added = other.toArray();
        for (Object element : added) {
            cursor.add((E) element);
        }
        return added.length > 0;
    }

    private ListIterator<E> before(int index) {
        ListIterator<E> cursor = listIterator(index);
        if (!cursor.hasNext()) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return cursor;
    }
}
