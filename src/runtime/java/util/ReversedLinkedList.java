package java.util;

/** A LinkedList seen from its end, which must be a LinkedList again. It overrides all that would use its own links. */
final class ReversedLinkedList<E> extends LinkedList<E> {
    private final LinkedList<E> forward;
    private final List<E> asList;

    ReversedLinkedList(LinkedList<E> forward) {
        this.forward = forward;
        asList = ReversedList.viewing(forward);
    }

    public LinkedList<E> reversed() {
        return forward;
    }

    public int size() {
        return asList.size();
    }

    public boolean isEmpty() {
        return asList.isEmpty();
    }

    public E get(int index) {
        return asList.get(index);
    }

    public E set(int index, E element) {
        return asList.set(index, element);
    }

    public boolean add(E element) {
        return asList.add(element);
    }

    public void add(int index, E element) {
        asList.add(index, element);
    }

    public boolean addAll(Collection<? extends E> other) {
        return asList.addAll(other);
    }

    public E remove(int index) {
        return asList.remove(index);
    }

    public void clear() {
        asList.clear();
    }

    public ListIterator<E> listIterator(int index) {
        return asList.listIterator(index);
    }

    public List<E> subList(int from, int to) {
        return asList.subList(from, to);
    }

    public void addFirst(E element) {
        asList.addFirst(element);
    }

    public void addLast(E element) {
        asList.addLast(element);
    }

    public E getFirst() {
        return asList.getFirst();
    }

    public E getLast() {
        return asList.getLast();
    }

    public E removeFirst() {
        return asList.removeFirst();
    }

    public E removeLast() {
        return asList.removeLast();
    }

    public E peekFirst() {
        return forward.peekLast();
    }

    public E peekLast() {
        return forward.peekFirst();
    }

    public E pollFirst() {
        return forward.pollLast();
    }

    public E pollLast() {
        return forward.pollFirst();
    }

    public E peek() {
        return peekFirst();
    }

    public E poll() {
        return pollFirst();
    }

    public Iterator<E> descendingIterator() {
        return forward.iterator();
    }

    public Object clone() {
        return new LinkedList<E>(this);
    }
}
