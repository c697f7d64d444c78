package java.util;

/** A window on part of a list. Changes go through to that list; any other change of its structure spoils the window. */
@mjc.runtime.Shows("list items parent from offset count size")
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> parent;
    private final int offset;
    private int size;

    SubList(AbstractList<E> parent, int from, int to) {
        this.parent = parent;
        this.offset = from;
        this.size = to - from;
        this.modCount = parent.modCount;
    }

    public int size() {
        checkCurrent();
        return size;
    }

    public E get(int index) {
        return parent.get(parentIndex(index));
    }

    public E set(int index, E element) {
        return parent.set(parentIndex(index), element);
    }

    public void add(int index, E element) {
        Bounds.checkPosition(index, size());
        parent.add(offset + index, element);
        resized(1);
    }

    public E remove(int index) {
        E removed = parent.remove(parentIndex(index));
        resized(-1);
        return removed;
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    protected void removeRange(int from, int to) {
        checkCurrent();
        parent.removeRange(offset + from, offset + to);
        resized(from - to);
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size());
        return new Cursor(parent.listIterator(offset + index));
    }

    private int parentIndex(int index) {
        if (index < 0 || index >= size) {
            throw Bounds.outside(index, size);
        }
        checkCurrent();
        return offset + index;
    }

    private void checkCurrent() {
        if (parent instanceof SubList<?> outer) {
            outer.checkCurrent();
        }
        parent.checkUnchanged(modCount);
    }

    private void resized(int change) {
        size += change;
        modCount = parent.modCount;
    }

    /** The window on a list that has random access. */
    static class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> parent, int from, int to) {
            super(parent, from, to);
        }
    }

    /** A class of its own only so that it can go by Java's name. */
    static final class OfArrayList<E> extends Indexed<E> {
        OfArrayList(ArrayList<E> parent, int from, int to) {
            super(parent, from, to);
        }
    }

    /** Confines an iterator of the parent to the window, so that a linked list is still walked link by link. */
    private final class Cursor implements ListIterator<E> {
        private final ListIterator<E> inParent;

        Cursor(ListIterator<E> inParent) {
            this.inParent = inParent;
        }

        public boolean hasNext() {
            return nextIndex() < size;
        }

        public E next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return inParent.next();
        }

        public boolean hasPrevious() {
            return nextIndex() > 0;
        }

        public E previous() {
            if (!hasPrevious()) {
                throw new NoSuchElementException();
            }
            return inParent.previous();
        }

        public int nextIndex() {
            return inParent.nextIndex() - offset;
        }

        public int previousIndex() {
            return nextIndex() - 1;
        }

        public void remove() {
            inParent.remove();
            resized(-1);
        }

        public void set(E element) {
            inParent.set(element);
        }

        public void add(E element) {
            inParent.add(element);
            resized(1);
        }
    }
}
