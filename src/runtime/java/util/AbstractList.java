package java.util;

/** Builds a whole list from get and size, and from set, add and remove if it can be changed. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    /** Counts the changes of structure, so that iterators and sublists can tell when they are out of date. */
    protected int modCount;

    protected AbstractList() {}

    public abstract E get(int index);

    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public boolean add(E element) {
        add(size(), element);
        return true;
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Bounds.checkPosition(index, size());
        Object[] added = other.toArray();
        for (Object element : added) {
            add(index++, (E) element);
        }
        return added.length > 0;
    }

    public int indexOf(Object element) {
        ListIterator<E> cursor = listIterator();
        return advancePast(cursor, element) ? cursor.previousIndex() : -1;
    }

    public int lastIndexOf(Object element) {
        ListIterator<E> cursor = listIterator(size());
        return advancePast(new BackwardIterator<E>(cursor), element) ? cursor.nextIndex() : -1;
    }

    public void clear() {
        removeRange(0, size());
    }

    protected void removeRange(int from, int to) {
        ListIterator<E> cursor = listIterator(from);
        for (int i = from; i < to; i++) {
            cursor.next();
            cursor.remove();
        }
    }

    public Iterator<E> iterator() {
        return new IndexIterator<E>(this, 0);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size());
        return new IndexIterator<E>(this, index);
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size());
        return this instanceof RandomAccess ? new SubList.Indexed<E>(this, from, to) : new SubList<E>(this, from, to);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List)) {
            return false;
        }
        Iterator<?> theirs = ((List<?>) other).iterator();
        for (E element : this) {
            if (!theirs.hasNext() || !Objects.equals(element, theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    public int hashCode() {
        int hash = 1;
        for (E element : this) {
            hash = 31 * hash + (element == null ? 0 : element.hashCode());
        }
        return hash;
    }

    final void checkUnchanged(int knownChanges) {
        if (modCount != knownChanges) {
            throw new ConcurrentModificationException();
        }
    }

    /** Replaces the first elements of any list, in one walk. */
    static void overwrite(List<?> list, Object[] elements) {
        ListIterator<Object> cursor = ((List<Object>) list).listIterator();
        for (Object element : elements) {
            cursor.next();
            cursor.set(element);
        }
    }
}
