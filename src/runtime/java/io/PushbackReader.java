package java.io;

import mjc.runtime.Ranges;

/** A reader that can take characters back, as a lexer does when it has looked too far. */
public class PushbackReader extends FilterReader {
    /** A stack, whose top is read next. */
    private final char[] returned;
    private int count;
    private boolean isOpen = true;

    public PushbackReader(Reader in) {
        this(in, 1);
    }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        returned = new char[size];
    }

    public int read() throws IOException {
        Buffers.checkOpen(isOpen);
        return count > 0 ? returned[--count] : in.read();
    }

    public int read(char[] buffer, int offset, int length) throws IOException {
        Buffers.checkOpen(isOpen);
        Ranges.checkSlice(offset, length, buffer.length);
        int taken = 0;
        while (taken < length && count > 0) {
            buffer[offset + taken++] = returned[--count];
        }
        int more = taken < length ? in.read(buffer, offset + taken, length - taken) : 0;
        return more < 0 && taken > 0 ? taken : taken + more;
    }

    public void unread(int unit) throws IOException {
        unread(new char[] {(char) unit});
    }

    public void unread(char[] units) throws IOException {
        unread(units, 0, units.length);
    }

    public void unread(char[] units, int offset, int length) throws IOException {
        Buffers.checkOpen(isOpen);
        if (length > returned.length - count) {
            throw new IOException("Pushback buffer overflow");
        }
        while (length > 0) {
            returned[count++] = units[offset + --length];
        }
    }

    public long skip(long distance) throws IOException {
        if (distance < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        Buffers.checkOpen(isOpen);
        int taken = (int) Math.min(distance, count);
        count -= taken;
        return taken + in.skip(distance - taken);
    }

    public boolean ready() throws IOException {
        Buffers.checkOpen(isOpen);
        return count > 0 || in.ready();
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) throws IOException {
        reset();
    }

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    public void close() throws IOException {
        isOpen = false;
        in.close();
    }
}
