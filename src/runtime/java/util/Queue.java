package java.util;

/** A collection that hands out its elements from one end, the head. */
public interface Queue<E> extends Collection<E> {
    boolean offer(E element);

    E remove();

    E poll();

    E element();

    E peek();
}
