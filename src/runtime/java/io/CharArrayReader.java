package java.io;

import mjc.runtime.Ranges;

/** Reads the characters of an array. */
public class CharArrayReader extends Reader {
    /** Null once it is closed. */
    protected char[] buf;
    protected int pos;
    protected int markedPos;
    protected int count;

    public CharArrayReader(char[] text) {
        this(text, 0, text.length);
    }

    public CharArrayReader(char[] text, int offset, int length) {
        if (offset < 0 || offset > text.length || length < 0 || offset + length < 0) {
            throw new IllegalArgumentException();
        }
        buf = text;
        pos = offset;
        markedPos = offset;
        count = Math.min(offset + length, text.length);
    }

    public int read() throws IOException {
        return rest() > 0 ? buf[pos++] : -1;
    }

    public int read(char[] buffer, int offset, int length) throws IOException {
        int taken = Math.min(length, rest());
        Ranges.checkSlice(offset, length, buffer.length);
        System.arraycopy(buf, pos, buffer, offset, taken);
        pos += taken;
        return taken == 0 && length > 0 ? -1 : taken;
    }

    public long skip(long wanted) throws IOException {
        int skipped = (int) Math.max(0, Math.min(wanted, rest()));
        pos += skipped;
        return skipped;
    }

    public boolean ready() throws IOException {
        return rest() > 0;
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) throws IOException {
        Buffers.checkOpen(buf != null);
        markedPos = pos;
    }

    public void reset() throws IOException {
        Buffers.checkOpen(buf != null);
        pos = markedPos;
    }

    public void close() {
        buf = null;
    }

    private int rest() throws IOException {
        Buffers.checkOpen(buf != null);
        return count - pos;
    }
}
