package java.io;

/** Something that holds output back, and can be told to pass it on. */
public interface Flushable {
    void flush() throws IOException;
}
