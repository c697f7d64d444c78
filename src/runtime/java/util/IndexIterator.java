package java.util;

/** The fail-fast iterator of any list that is reached by index. */
class IndexIterator<E> implements ListIterator<E> {
    private final AbstractList<E> list;
    int position;
    /** The index of the element last handed out, or -1 when there is none to change. */
    int returned = -1;
    int knownChanges;

    IndexIterator(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        this.knownChanges = list.modCount;
    }

    public boolean hasNext() {
        return position != list.size();
    }

    public E next() {
        E element = visit(position);
        position++;
        return element;
    }

    public boolean hasPrevious() {
        return position != 0;
    }

    public E previous() {
        E element = visit(position - 1);
        position--;
        return element;
    }

    public int nextIndex() {
        return position;
    }

    public int previousIndex() {
        return position - 1;
    }

    public void remove() {
        checkChangeable();
        list.remove(returned);
        resume(returned);
    }

    public void set(E element) {
        checkChangeable();
        list.set(returned, element);
        knownChanges = list.modCount;
    }

    public void add(E element) {
        list.checkUnchanged(knownChanges);
        list.add(position, element);
        resume(position + 1);
    }

    final E visit(int index) {
        list.checkUnchanged(knownChanges);
        if (index < 0 || index >= list.size()) {
            throw new NoSuchElementException();
        }
        returned = index;
        return list.get(index);
    }

    private void checkChangeable() {
        if (returned < 0) {
            throw new IllegalStateException();
        }
        list.checkUnchanged(knownChanges);
    }

    private void resume(int index) {
        position = index;
        returned = -1;
        knownChanges = list.modCount;
    }
}
