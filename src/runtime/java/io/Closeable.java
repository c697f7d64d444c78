package java.io;

/** An AutoCloseable whose close throws only IOException, and may be called twice. */
public interface Closeable extends AutoCloseable {
    void close() throws IOException;
}
