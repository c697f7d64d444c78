package java.lang;

/** Values with a natural order. */
public interface Comparable<T> {
    int compareTo(T other);
}
