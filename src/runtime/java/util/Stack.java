package java.util;

/** A Vector used last in, first out; its top is its last element. */
public class Stack<E> extends Vector<E> {
    public Stack() {}

    public E push(E element) {
        addElement(element);
        return element;
    }

    public E pop() {
        return removeAt(topIndex());
    }

    public E peek() {
        return (E) elements[topIndex()];
    }

    public boolean empty() {
        return size == 0;
    }

    public int search(Object element) {
        int index = lastIndexOf(element);
        return index < 0 ? -1 : size - index;
    }

    private int topIndex() {
        if (size == 0) {
            throw new EmptyStackException();
        }
        return size - 1;
    }
}
