package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import mjc.runtime.Machine;

/**
 * A deque in a circular array. Free slots hold null, and at least one is always free.
 *
 * As in Java, an iterator notices a change only when it runs into a free slot, so adding while iterating is tolerated.
 */
@mjc.runtime.Shows("list ring slots head tail")
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    private Object[] slots;
    private int head;
    /** The free slot after the last element. */
    private int tail;

    public ArrayDeque() {
        this(16);
    }

    public ArrayDeque(int capacity) {
        slots = new Object[capacity < 0 ? 1 : capacity + 1];
    }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        for (E element : source) {
            addLast(element);
        }
    }

    public int size() {
        return tail >= head ? tail - head : tail - head + slots.length;
    }

    public boolean isEmpty() {
        return head == tail;
    }

    public void addFirst(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        head = before(head);
        slots[head] = element;
        if (head == tail) {
            grow();
        }
    }

    public void addLast(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        slots[tail] = element;
        tail = after(tail);
        if (head == tail) {
            grow();
        }
    }

    public E pollFirst() {
        E element = (E) slots[head];
        if (element != null) {
            slots[head] = null;
            head = after(head);
        }
        return element;
    }

    public E pollLast() {
        if (head == tail) {
            return null;
        }
        tail = before(tail);
        E element = (E) slots[tail];
        slots[tail] = null;
        return element;
    }

    public E peekFirst() {
        return (E) slots[head];
    }

    public E peekLast() {
        return (E) slots[before(tail)];
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public E removeFirst() {
        return AbstractQueue.present(pollFirst());
    }

    public E removeLast() {
        return AbstractQueue.present(pollLast());
    }

    public E getFirst() {
        return AbstractQueue.present(peekFirst());
    }

    public E getLast() {
        return AbstractQueue.present(peekLast());
    }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public boolean offer(E element) {
        return offerLast(element);
    }

    public E remove() {
        return removeFirst();
    }

    public E poll() {
        return pollFirst();
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return peekFirst();
    }

    public void push(E element) {
        addFirst(element);
    }

    public E pop() {
        return removeFirst();
    }

    public boolean removeFirstOccurrence(Object element) {
        return remove(element);
    }

    public boolean removeLastOccurrence(Object element) {
        return removeNext(descendingIterator(), element);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(Objects.requireNonNull(filter));
    }

    public void clear() {
        while (head != tail) {
            pollFirst();
        }
        head = 0;
        tail = 0;
    }

    public Iterator<E> iterator() {
        return new Cursor(true);
    }

    public Iterator<E> descendingIterator() {
        return new Cursor(false);
    }

    public Spliterator<E> spliterator() {
        return Spliterators.failingFast(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    public ArrayDeque<E> clone() {
        ArrayDeque<E> copy = (ArrayDeque<E>) Machine.copyOf(this);
        copy.slots = slots.clone();
        return copy;
    }

    boolean removeMatching(Predicate<? super E> filter) {
        ArrayDeque<E> kept = new ArrayDeque<E>(size());
        for (E element : this) {
            if (!filter.test(element)) {
                kept.addLast(element);
            }
        }
        boolean changed = kept.size() != size();
        if (changed) {
            slots = kept.slots;
            head = kept.head;
            tail = kept.tail;
        }
        return changed;
    }

    private int after(int slot) {
        return slot + 1 == slots.length ? 0 : slot + 1;
    }

    private int before(int slot) {
        return (slot == 0 ? slots.length : slot) - 1;
    }

    /**
     * Opens new free slots between the tail and the head, which have just met. There are as many as in Java, since a
     * program that adds while it iterates can see where they are.
     */
    private void grow() {
        int capacity = slots.length;
        int added = capacity < 64 ? capacity + 2 : capacity >> 1;
        Object[] larger = new Object[capacity + added];
        Machine.copyElements(slots, 0, larger, 0, tail);
        Machine.copyElements(slots, head, larger, head + added, capacity - head);
        slots = larger;
        head += added;
    }

    /** Closes the gap from the nearer end, and tells whether it was the later elements that moved. */
    private boolean delete(int slot) {
        int earlier = slot >= head ? slot - head : slot - head + slots.length;
        if (earlier < size() - 1 - earlier) {
            for (int gap = slot; gap != head; gap = before(gap)) {
                slots[gap] = slots[before(gap)];
            }
            slots[head] = null;
            head = after(head);
            return false;
        }
        for (int gap = slot; gap != tail; gap = after(gap)) {
            slots[gap] = slots[after(gap)];
        }
        tail = before(tail);
        return true;
    }

    private final class Cursor implements Iterator<E> {
        private final boolean forward;
        private int slot;
        private int remaining = size();
        private int returned = -1;

        Cursor(boolean forward) {
            this.forward = forward;
            this.slot = forward ? head : before(tail);
        }

        public boolean hasNext() {
            return remaining > 0;
        }

        public E next() {
            if (remaining == 0) {
                throw new NoSuchElementException();
            }
            E element = (E) slots[slot];
            if (element == null) {
                throw new ConcurrentModificationException();
            }
            returned = slot;
            slot = forward ? after(slot) : before(slot);
            remaining--;
            return element;
        }

        public void remove() {
            if (returned < 0) {
                throw new IllegalStateException();
            }
            boolean unvisitedMoved = delete(returned) == forward;
            if (unvisitedMoved) {
                slot = returned;
            }
            returned = -1;
        }
    }
}
