package java.nio.file;

import java.io.Closeable;
import java.io.IOException;

/** The entries of a folder, for one loop. */
public interface DirectoryStream<T> extends Closeable, Iterable<T> {
    /** Chooses among the entries. */
    @FunctionalInterface
    interface Filter<T> {
        boolean accept(T entry) throws IOException;
    }
}
