package java.lang;

/** The superclass of all records. The compiler supplies these methods where a record does not. */
@mjc.runtime.Shows("record")
public abstract class Record {
    protected Record() {}

    public abstract boolean equals(Object other);

    public abstract int hashCode();

    public abstract String toString();
}
