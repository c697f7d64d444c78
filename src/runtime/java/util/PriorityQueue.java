package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A binary heap with its least element at the head. Printing and iterating show the heap's array as it is. */
@mjc.runtime.Shows("list array heap count size")
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private final Comparator<? super E> comparator;
    private final Comparator<E> order;
    private Object[] heap;
    private int size;
    private int modCount;

    public PriorityQueue() {
        this(11, null);
    }

    public PriorityQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityQueue(Comparator<? super E> comparator) {
        this(11, comparator);
    }

    public PriorityQueue(int capacity, Comparator<? super E> comparator) {
        if (capacity < 1) {
            throw new IllegalArgumentException();
        }
        this.comparator = comparator;
        this.order = NaturalOrder.<E>ifNull(comparator);
        this.heap = new Object[capacity];
    }

    public PriorityQueue(Collection<? extends E> source) {
        this(source.size() + 1, PriorityQueue.<E>comparatorOf(source));
        for (E element : source) {
            heap[size++] = Objects.requireNonNull(element);
        }
        restoreHeap();
    }

    public Comparator<? super E> comparator() {
        return comparator;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean add(E element) {
        return offer(element);
    }

    public boolean offer(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        if (size == heap.length) {
            heap = ArrayBlocks.copy(heap, 0, new Object[size * 2]);
        }
        // Even a first element, which meets no other, must be comparable.
        Object checked = comparator == null && size == 0 ? (Comparable<?>) element : element;
        modCount++;
        rise(size, (E) checked);
        size++;
        return true;
    }

    public E peek() {
        return (E) heap[0];
    }

    public E poll() {
        E least = (E) heap[0];
        if (least != null) {
            removeAt(0);
        }
        return least;
    }

    public boolean remove(Object element) {
        for (int i = 0; element != null && i < size; i++) {
            if (element.equals(heap[i])) {
                removeAt(i);
                return true;
            }
        }
        return false;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(Objects.requireNonNull(filter));
    }

    public void clear() {
        while (size > 0) {
            heap[--size] = null;
        }
        modCount++;
    }

    public Iterator<E> iterator() {
        return new Cursor();
    }

    public Spliterator<E> spliterator() {
        return Spliterators.failingFast(this, Spliterator.NONNULL);
    }

    boolean removeMatching(Predicate<? super E> filter) {
        Object[] kept = new Object[heap.length];
        int count = 0;
        for (E element : this) {
            if (!filter.test(element)) {
                kept[count++] = element;
            }
        }
        if (count == size) {
            return false;
        }
        heap = kept;
        size = count;
        modCount++;
        restoreHeap();
        return true;
    }

    private static <E> Comparator<E> comparatorOf(Collection<?> source) {
        if (source instanceof SortedSet<?> set) {
            return (Comparator<E>) set.comparator();
        }
        return source instanceof PriorityQueue<?> queue ? (Comparator<E>) queue.comparator() : null;
    }

    private void restoreHeap() {
        for (int parent = (size >> 1) - 1; parent >= 0; parent--) {
            sink(parent, (E) heap[parent]);
        }
    }

    /** Fills the hole with the last element. Returns that element if it ended up before the hole, otherwise null. */
    private E removeAt(int index) {
        modCount++;
        E last = (E) heap[--size];
        heap[size] = null;
        if (index == size || sink(index, last) != index) {
            return null;
        }
        return rise(index, last) != index ? last : null;
    }

    /** Moves a hole towards the root until the element fits in it, and returns where that is. */
    private int rise(int hole, E element) {
        Object[] a = heap;
        while (hole > 0) {
            int parent = (hole - 1) >> 1;
            E above = (E) a[parent];
            if (order.compare(element, above) >= 0) {
                break;
            }
            a[hole] = above;
            hole = parent;
        }
        a[hole] = element;
        return hole;
    }

    /** Moves a hole towards the leaves until the element fits in it, and returns where that is. */
    private int sink(int hole, E element) {
        Object[] a = heap;
        int count = size;
        for (int child = hole + hole + 1; child < count; child = hole + hole + 1) {
            if (child + 1 < count && order.compare((E) a[child], (E) a[child + 1]) > 0) {
                child++;
            }
            E below = (E) a[child];
            if (order.compare(element, below) <= 0) {
                break;
            }
            a[hole] = below;
            hole = child;
        }
        a[hole] = element;
        return hole;
    }

    /** A removal can lift an unvisited element into the visited part; such elements are handed out at the end. */
    private final class Cursor implements Iterator<E> {
        private int position;
        private int knownChanges = modCount;
        private E returned;
        private boolean returnedLate;
        private Object[] lifted = new Object[0];
        private int liftedCount;
        private int liftedPosition;

        public boolean hasNext() {
            return position < size || liftedPosition < liftedCount;
        }

        public E next() {
            checkUnchanged();
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            returnedLate = position >= size;
            returned = (E) (returnedLate ? lifted[liftedPosition++] : heap[position++]);
            return returned;
        }

        public void remove() {
            checkUnchanged();
            if (returned == null) {
                throw new IllegalStateException();
            }
            if (returnedLate) {
                int index = 0;
                while (heap[index] != returned) {
                    index++;
                }
                removeAt(index);
            } else {
                E moved = removeAt(position - 1);
                if (moved == null) {
                    position--;
                } else {
                    remember(moved);
                }
            }
            returned = null;
            knownChanges = modCount;
        }

        private void remember(E element) {
            if (liftedCount == lifted.length) {
                lifted = ArrayBlocks.copy(lifted, 0, new Object[liftedCount * 2 + 1]);
            }
            lifted[liftedCount++] = element;
        }

        private void checkUnchanged() {
            if (modCount != knownChanges) {
                throw new ConcurrentModificationException();
            }
        }
    }
}
