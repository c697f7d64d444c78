package java.util;

/** A list seen from its end. Changes go through to it. */
class ReversedList<E> extends AbstractList<E> {
    private final List<E> forward;

    private ReversedList(List<E> forward) {
        this.forward = forward;
    }

    static <E> List<E> viewing(List<E> list) {
        return list instanceof RandomAccess ? new Indexed<E>(list) : new ReversedList<E>(list);
    }

    public List<E> reversed() {
        return forward;
    }

    public int size() {
        return forward.size();
    }

    public E get(int index) {
        return forward.get(mirroredElement(index));
    }

    public E set(int index, E element) {
        return forward.set(mirroredElement(index), element);
    }

    public void add(int index, E element) {
        forward.add(mirroredPlace(index), element);
    }

    public E remove(int index) {
        return forward.remove(mirroredElement(index));
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size(), other);
    }

    public void clear() {
        forward.clear();
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new Cursor(forward.listIterator(mirroredPlace(index)));
    }

    public List<E> subList(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return viewing(forward.subList(size() - to, size() - from));
    }

    private int mirroredElement(int index) {
        return size() - 1 - Objects.checkIndex(index, size());
    }

    private int mirroredPlace(int index) {
        Bounds.checkPosition(index, size());
        return size() - index;
    }

    private static final class Indexed<E> extends ReversedList<E> implements RandomAccess {
        Indexed(List<E> forward) {
            super(forward);
        }
    }

    private final class Cursor implements ListIterator<E> {
        private final ListIterator<E> inForward;
        /** Adding ends with a step back, after which the other iterator would allow a change. */
        private boolean hasJustAdded;

        Cursor(ListIterator<E> inForward) {
            this.inForward = inForward;
        }

        public boolean hasNext() {
            return inForward.hasPrevious();
        }

        public E next() {
            hasJustAdded = false;
            return inForward.previous();
        }

        public boolean hasPrevious() {
            return inForward.hasNext();
        }

        public E previous() {
            hasJustAdded = false;
            return inForward.next();
        }

        public int nextIndex() {
            return size() - inForward.nextIndex();
        }

        public int previousIndex() {
            return nextIndex() - 1;
        }

        public void remove() {
            changeable().remove();
        }

        public void set(E element) {
            changeable().set(element);
        }

        public void add(E element) {
            inForward.add(element);
            inForward.previous();
            hasJustAdded = true;
        }

        private ListIterator<E> changeable() {
            if (hasJustAdded) {
                throw new IllegalStateException();
            }
            return inForward;
        }
    }
}
