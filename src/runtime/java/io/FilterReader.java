package java.io;

import java.util.Objects;

/** Passes every call on to another reader. */
public abstract class FilterReader extends Reader {
    protected Reader in;

    protected FilterReader(Reader in) {
        this.in = Objects.requireNonNull(in);
    }

    public int read() throws IOException {
        return in.read();
    }

    public int read(char[] buffer, int offset, int length) throws IOException {
        return in.read(buffer, offset, length);
    }

    public long skip(long count) throws IOException {
        return in.skip(count);
    }

    public boolean ready() throws IOException {
        return in.ready();
    }

    public boolean markSupported() {
        return in.markSupported();
    }

    public void mark(int readLimit) throws IOException {
        in.mark(readLimit);
    }

    public void reset() throws IOException {
        in.reset();
    }

    public void close() throws IOException {
        in.close();
    }
}
