package java.util;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import mjc.runtime.Machine;

/**
 * A list kept at the start of an array that is replaced by a longer one when full: the body of ArrayList and Vector.
 */
@mjc.runtime.Shows("list array elements count size")
abstract class GrowableList<E> extends AbstractList<E> implements RandomAccess {
    Object[] elements;
    int size;

    GrowableList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        elements = new Object[capacity];
    }

    GrowableList(Collection<? extends E> source) {
        Object[] given = source.toArray();
        size = given.length;
        elements = new Object[size];
        Machine.copyElements(given, 0, elements, 0, size);
    }

    abstract int nextCapacity();

    /** The exception for an index at which there is no element. */
    abstract RuntimeException noElementAt(int index);

    /** The exception for an index at which nothing can be inserted. */
    abstract RuntimeException noPlaceAt(int index);

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public E get(int index) {
        if (index < 0 || index >= size) {
            throw noElementAt(index);
        }
        return (E) elements[index];
    }

    public E set(int index, E element) {
        if (index < 0 || index >= size) {
            throw noElementAt(index);
        }
        E replaced = (E) elements[index];
        elements[index] = element;
        return replaced;
    }

    public boolean add(E element) {
        if (size == elements.length) {
            reserve(size + 1);
        }
        elements[size++] = element;
        modCount++;
        return true;
    }

    public void add(int index, E element) {
        openGap(index, 1);
        elements[index] = element;
    }

    public boolean addAll(Collection<? extends E> other) {
        return insertAll(size, other.toArray());
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        return insertAll(index, other.toArray());
    }

    public E remove(int index) {
        if (index < 0 || index >= size) {
            throw noElementAt(index);
        }
        return removeAt(index);
    }

    public boolean remove(Object element) {
        int index = search(element, 0);
        if (index >= 0) {
            removeAt(index);
        }
        return index >= 0;
    }

    protected void removeRange(int from, int to) {
        Bounds.checkSubList(from, to, size);
        Machine.copyElements(elements, to, elements, from, size - to);
        truncate(size - (to - from));
    }

    public void clear() {
        truncate(0);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(Objects.requireNonNull(filter));
    }

    public boolean contains(Object element) {
        return search(element, 0) >= 0;
    }

    public int indexOf(Object element) {
        return search(element, 0);
    }

    public Object[] toArray() {
        Object[] array = new Object[size];
        Machine.copyElements(elements, 0, array, 0, size);
        return array;
    }

    public void sort(Comparator<? super E> comparator) {
        int knownChanges = modCount;
        StableSort.sort(elements, 0, size, comparator);
        checkUnchanged(knownChanges);
        modCount++;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int knownChanges = modCount;
        for (int i = 0; i < size; i++) {
            action.accept((E) elements[i]);
            checkUnchanged(knownChanges);
        }
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int knownChanges = modCount;
        for (int i = 0; i < size; i++) {
            E replacement = operator.apply((E) elements[i]);
            checkUnchanged(knownChanges);
            elements[i] = replacement;
        }
        modCount++;
    }

    public Spliterator<E> spliterator() {
        return Spliterators.failingFast(this, Spliterator.ORDERED);
    }

    public Iterator<E> iterator() {
        return new Cursor<E>(this);
    }

    public void ensureCapacity(int capacity) {
        if (capacity > elements.length) {
            reserve(capacity);
            modCount++;
        }
    }

    public Object clone() {
        GrowableList<E> copy = (GrowableList<E>) Machine.copyOf(this);
        copy.reallocate(size);
        return copy;
    }

    public void trimToSize() {
        reallocate(size);
        modCount++;
    }

    /** Asks about every element before moving any, so that the filter sees the list intact. */
    boolean removeMatching(Predicate<? super E> filter) {
        int knownChanges = modCount;
        Object[] kept = new Object[elements.length];
        int count = 0;
        for (int i = 0; i < size; i++) {
            E element = (E) elements[i];
            if (!filter.test(element)) {
                kept[count++] = element;
            }
            checkUnchanged(knownChanges);
        }
        if (count == size) {
            return false;
        }
        elements = kept;
        size = count;
        modCount++;
        return true;
    }

    final int search(Object element, int from) {
        for (int i = from; i < size; i++) {
            if (element == null ? elements[i] == null : element.equals(elements[i])) {
                return i;
            }
        }
        return -1;
    }

    final E removeAt(int index) {
        E removed = (E) elements[index];
        size--;
        if (index < size) {
            Machine.copyElements(elements, index + 1, elements, index, size - index);
        }
        elements[size] = null;
        modCount++;
        return removed;
    }

    final void truncate(int length) {
        while (size > length) {
            elements[--size] = null;
        }
        modCount++;
    }

    final void reserve(int needed) {
        if (needed > elements.length) {
            int usual = nextCapacity();
            reallocate(usual > needed ? usual : needed);
        }
    }

    final void reallocate(int capacity) {
        Object[] moved = new Object[capacity];
        Machine.copyElements(elements, 0, moved, 0, size);
        elements = moved;
    }

    private boolean insertAll(int index, Object[] added) {
        openGap(index, added.length);
        Machine.copyElements(added, 0, elements, index, added.length);
        return added.length > 0;
    }

    private void openGap(int index, int width) {
        if (index < 0 || index > size) {
            throw noPlaceAt(index);
        }
        reserve(size + width);
        Machine.copyElements(elements, index, elements, index + width, size - index);
        size += width;
        modCount++;
    }

    /** Reads the array directly, since every for-each loop over a list comes through here. */
    static class Cursor<E> extends IndexIterator<E> {
        private final GrowableList<E> owner;

        Cursor(GrowableList<E> owner) {
            super(owner, 0);
            this.owner = owner;
        }

        public boolean hasNext() {
            return position != owner.size;
        }

        public E next() {
            GrowableList<E> list = owner;
            int index = position;
            if (list.modCount != knownChanges) {
                throw new ConcurrentModificationException();
            }
            if (index >= list.size) {
                throw new NoSuchElementException();
            }
            returned = index;
            position = index + 1;
            return (E) list.elements[index];
        }
    }
}
