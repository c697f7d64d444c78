package java.io;

import mjc.runtime.Ranges;

/** A destination for bytes. */
public abstract class OutputStream implements Closeable, Flushable {
    public OutputStream() {}

    public static OutputStream nullOutputStream() {
        return new OutputStream() {
            private boolean isOpen = true;

            public void write(int value) throws IOException {
                Buffers.checkOpen(isOpen);
            }

            public void close() {
                isOpen = false;
            }
        };
    }

    public abstract void write(int value) throws IOException;

    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        for (int index = offset; index < offset + length; index++) {
            write(bytes[index]);
        }
    }

    public void flush() throws IOException {}

    public void close() throws IOException {}
}
