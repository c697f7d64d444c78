package java.io;

import mjc.runtime.Machine;
import mjc.runtime.Ranges;

/** Reads the bytes of an array. */
public class ByteArrayInputStream extends InputStream {
    protected byte[] buf;
    protected int pos;
    protected int mark;
    protected int count;

    public ByteArrayInputStream(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public ByteArrayInputStream(byte[] bytes, int offset, int length) {
        buf = bytes;
        pos = offset;
        mark = offset;
        count = Math.min(offset + length, bytes.length);
    }

    public int read() {
        return pos < count ? buf[pos++] & 0xFF : -1;
    }

    public int read(byte[] buffer, int offset, int length) {
        Ranges.checkSlice(offset, length, buffer.length);
        if (pos >= count) {
            return -1;
        }
        int taken = Math.min(length, count - pos);
        Ranges.checkSlice(pos, taken, buf.length);
        Machine.copyElements(buf, pos, buffer, offset, taken);
        pos += taken;
        return taken;
    }

    public byte[] readAllBytes() {
        byte[] rest = new byte[available()];
        read(rest, 0, rest.length);
        return rest;
    }

    public long skip(long wanted) {
        int skipped = (int) Math.max(0, Math.min(wanted, available()));
        pos += skipped;
        return skipped;
    }

    public int available() {
        return count - pos;
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) {
        mark = pos;
    }

    public void reset() {
        pos = mark;
    }
}
