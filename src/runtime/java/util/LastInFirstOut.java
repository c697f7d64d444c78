package java.util;

/** A deque seen as a queue that adds at the end from which it takes. */
@mjc.runtime.Shows("list items deque")
final class LastInFirstOut<E> extends AbstractQueue<E> {
    private final Deque<E> deque;

    LastInFirstOut(Deque<E> deque) {
        this.deque = deque;
    }

    public boolean offer(E element) {
        return deque.offerFirst(element);
    }

    public E poll() {
        return deque.pollFirst();
    }

    public E peek() {
        return deque.peekFirst();
    }

    public int size() {
        return deque.size();
    }

    public Iterator<E> iterator() {
        return deque.iterator();
    }
}
