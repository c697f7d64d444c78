package java.lang;

import java.io.Serializable;
import mjc.runtime.Enums;

/** The superclass of all enums. The compiler fills both fields before the constructor runs. */
@mjc.runtime.Shows("name name")
public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
    private String name;
    private int ordinal;

    protected Enum() {}

    public final String name() {
        return name;
    }

    public final int ordinal() {
        return ordinal;
    }

    public String toString() {
        return name;
    }

    public final boolean equals(Object other) {
        return this == other;
    }

    public final int hashCode() {
        return super.hashCode();
    }

    public final int compareTo(E other) {
        if (getClass() != other.getClass() && getDeclaringClass() != other.getDeclaringClass()) {
            throw new ClassCastException();
        }
        return ordinal - other.ordinal();
    }

    protected final Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    protected final void finalize() {}

    @SuppressWarnings("unchecked")
    public final Class<E> getDeclaringClass() {
        Class<?> own = getClass();
        Class<?> parent = own.getSuperclass();
        return (Class<E>) (parent == Enum.class ? own : parent);
    }

    @SuppressWarnings("unchecked")
    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        return (T) Enums.valueOf(type.getEnumConstants(), type.getName().replace('$', '.'), name);
    }
}
