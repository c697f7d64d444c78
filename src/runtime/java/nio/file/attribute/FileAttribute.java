package java.nio.file.attribute;

/** Something to set on a file as it is created. The library has none, and refuses a program's own. */
public interface FileAttribute<T> {
    String name();

    T value();
}
