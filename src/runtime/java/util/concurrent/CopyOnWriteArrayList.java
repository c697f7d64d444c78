package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list whose iterators walk a copy, so that it may change meanwhile, as when a listener removes itself. */
@mjc.runtime.Shows("list items elements")
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    private final List<E> elements = new ArrayList<>();

    public CopyOnWriteArrayList() {}

    public CopyOnWriteArrayList(Collection<? extends E> source) {
        elements.addAll(source);
    }

    public CopyOnWriteArrayList(E[] source) {
        this(Arrays.asList(source));
    }

    public int size() {
        return elements.size();
    }

    public E get(int index) {
        return elements.get(index);
    }

    public E set(int index, E element) {
        return elements.set(index, element);
    }

    public void add(int index, E element) {
        elements.add(index, element);
    }

    public boolean addIfAbsent(E element) {
        return !elements.contains(element) && elements.add(element);
    }

    public E remove(int index) {
        return elements.remove(index);
    }

    public boolean remove(Object element) {
        return elements.remove(element);
    }

    public boolean removeAll(Collection<?> unwanted) {
        return elements.removeAll(unwanted);
    }

    public boolean retainAll(Collection<?> wanted) {
        return elements.retainAll(wanted);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return elements.removeIf(filter);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        elements.replaceAll(operator);
    }

    public void sort(Comparator<? super E> comparator) {
        elements.sort(comparator);
    }

    public Object clone() {
        return new CopyOnWriteArrayList<E>(elements);
    }

    protected void removeRange(int from, int to) {
        elements.subList(from, to).clear();
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return Collections.unmodifiableList(new ArrayList<E>(elements)).listIterator(index);
    }
}
