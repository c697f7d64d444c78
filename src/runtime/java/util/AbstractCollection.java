package java.util;

import java.util.function.Predicate;

/** Builds a whole collection from its iterator and its size. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object element) {
        return advancePast(iterator(), element);
    }

    public Object[] toArray() {
        Object[] array = new Object[size()];
        int count = 0;
        for (E element : this) {
            array[count++] = element;
        }
        return array;
    }

    public <T> T[] toArray(T[] target) {
        Object[] elements = toArray();
        T[] result = target.length >= elements.length ? target : ArrayBlocks.newLike(target, elements.length);
        System.arraycopy(elements, 0, result, 0, elements.length);
        if (result.length > elements.length) {
            result[elements.length] = null;
        }
        return result;
    }

    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object element) {
        return removeNext(iterator(), element);
    }

    public boolean containsAll(Collection<?> other) {
        for (Object element : other) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> other) {
        boolean changed = false;
        for (E element : other) {
            changed |= add(element);
        }
        return changed;
    }

    public boolean removeAll(Collection<?> other) {
        Objects.requireNonNull(other);
        return removeMatching(element -> other.contains(element));
    }

    public boolean retainAll(Collection<?> other) {
        Objects.requireNonNull(other);
        return removeMatching(element -> !other.contains(element));
    }

    public void clear() {
        removeMatching(element -> true);
    }

    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (E element : this) {
            text.append(separator).append(element == this ? "(this Collection)" : String.valueOf(element));
            separator = ", ";
        }
        return text.append(']').toString();
    }

    /** The one bulk removal, which collections that keep an array replace with a single pass. */
    boolean removeMatching(Predicate<? super E> filter) {
        return removeEach(this, filter);
    }

    static <E> boolean removeEach(Collection<E> collection, Predicate<? super E> filter) {
        boolean changed = false;
        for (Iterator<E> cursor = collection.iterator(); cursor.hasNext(); ) {
            if (filter.test(cursor.next())) {
                cursor.remove();
                changed = true;
            }
        }
        return changed;
    }

    /** Moves the cursor just past the next equal element, and tells whether there was one. */
    static boolean advancePast(Iterator<?> cursor, Object element) {
        while (cursor.hasNext()) {
            if (Objects.equals(element, cursor.next())) {
                return true;
            }
        }
        return false;
    }

    static boolean removeNext(Iterator<?> cursor, Object element) {
        boolean found = advancePast(cursor, element);
        if (found) {
            cursor.remove();
        }
        return found;
    }

    static <E> E takeNext(Iterator<E> cursor) {
        E element = cursor.next();
        cursor.remove();
        return element;
    }
}
