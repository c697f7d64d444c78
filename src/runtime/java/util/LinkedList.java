package java.util;

import java.io.Serializable;
import mjc.runtime.Machine;

/** A list and deque of doubly linked nodes. They form a ring through one empty node, so that neither end is special. */
@mjc.runtime.Shows("list chain ring.next by next count size each element")
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private Link<E> ring;
    private int size;

    public LinkedList() {
        reset();
    }

    public LinkedList(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public E get(int index) {
        return elementLink(index).element;
    }

    public E set(int index, E element) {
        Link<E> link = elementLink(index);
        E replaced = link.element;
        link.element = element;
        return replaced;
    }

    public boolean add(E element) {
        insertBefore(ring, element);
        return true;
    }

    public void add(int index, E element) {
        insertBefore(linkAt(index), element);
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    public E remove(int index) {
        return unlink(elementLink(index));
    }

    public void clear() {
        reset();
        modCount++;
    }

    public void addFirst(E element) {
        insertBefore(ring.next, element);
    }

    public void addLast(E element) {
        insertBefore(ring, element);
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public E getFirst() {
        return existing(ring.next).element;
    }

    public E getLast() {
        return existing(ring.previous).element;
    }

    public E peekFirst() {
        return ring.next.element;
    }

    public E peekLast() {
        return ring.previous.element;
    }

    public E removeFirst() {
        return unlink(existing(ring.next));
    }

    public E removeLast() {
        return unlink(existing(ring.previous));
    }

    public E pollFirst() {
        return size == 0 ? null : unlink(ring.next);
    }

    public E pollLast() {
        return size == 0 ? null : unlink(ring.previous);
    }

    public boolean offer(E element) {
        return add(element);
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return ring.next.element;
    }

    public E remove() {
        return removeFirst();
    }

    public E poll() {
        return size == 0 ? null : unlink(ring.next);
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

    public ListIterator<E> listIterator(int index) {
        return new Cursor(index);
    }

    public Iterator<E> descendingIterator() {
        return new BackwardIterator<E>(new Cursor(size));
    }

    public LinkedList<E> reversed() {
        return new ReversedLinkedList<E>(this);
    }

    public Spliterator<E> spliterator() {
        return Spliterators.failingFast(this, Spliterator.ORDERED);
    }

    public Object clone() {
        LinkedList<E> copy = (LinkedList<E>) Machine.copyOf(this);
        copy.reset();
        for (E element : this) {
            copy.insertBefore(copy.ring, element);
        }
        return copy;
    }

    private void reset() {
        ring = new Link<E>();
        ring.next = ring;
        ring.previous = ring;
        size = 0;
    }

    private Link<E> existing(Link<E> link) {
        if (link == ring) {
            throw new NoSuchElementException();
        }
        return link;
    }

    private Link<E> elementLink(int index) {
        if (index == size) {
            throw Bounds.outsideList(index, size);
        }
        return linkAt(index);
    }

    /** Walks from the nearer end. The index just past the last element gives the empty node. */
    private Link<E> linkAt(int index) {
        Bounds.checkPosition(index, size);
        Link<E> link = ring;
        if (index < size >> 1) {
            for (int i = 0; i <= index; i++) {
                link = link.next;
            }
        } else {
            for (int i = size; i > index; i--) {
                link = link.previous;
            }
        }
        return link;
    }

    private void insertBefore(Link<E> successor, E element) {
        Link<E> link = new Link<E>();
        link.element = element;
        link.next = successor;
        link.previous = successor.previous;
        successor.previous.next = link;
        successor.previous = link;
        size++;
        modCount++;
    }

    private E unlink(Link<E> link) {
        link.previous.next = link.next;
        link.next.previous = link.previous;
        size--;
        modCount++;
        return link.element;
    }

    private static final class Link<E> {
        E element;
        Link<E> previous;
        Link<E> next;
    }

    private final class Cursor implements ListIterator<E> {
        private Link<E> ahead;
        private Link<E> returned;
        private int position;
        private int knownChanges = modCount;

        Cursor(int position) {
            this.ahead = linkAt(position);
            this.position = position;
        }

        public boolean hasNext() {
            return position < size;
        }

        public E next() {
            checkUnchanged(knownChanges);
            returned = existing(ahead);
            ahead = ahead.next;
            position++;
            return returned.element;
        }

        public boolean hasPrevious() {
            return position > 0;
        }

        public E previous() {
            checkUnchanged(knownChanges);
            returned = existing(ahead.previous);
            ahead = returned;
            position--;
            return returned.element;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public void remove() {
            checkChangeable();
            if (returned == ahead) {
                ahead = ahead.next;
            } else {
                position--;
            }
            unlink(returned);
            returned = null;
            knownChanges = modCount;
        }

        public void set(E element) {
            checkChangeable();
            returned.element = element;
        }

        public void add(E element) {
            checkUnchanged(knownChanges);
            insertBefore(ahead, element);
            position++;
            returned = null;
            knownChanges = modCount;
        }

        private void checkChangeable() {
            checkUnchanged(knownChanges);
            if (returned == null) {
                throw new IllegalStateException();
            }
        }
    }
}
