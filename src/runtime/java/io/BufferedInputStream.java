package java.io;

import mjc.runtime.Machine;
import mjc.runtime.Ranges;

/** Reads ahead in another stream, and can go back to a mark. */
public class BufferedInputStream extends FilterInputStream {
    /** Null once it is closed. */
    protected byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = -1;
    protected int marklimit;

    public BufferedInputStream(InputStream in) {
        this(in, Buffers.DEFAULT_SIZE);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        buf = new byte[Buffers.checkSize(size)];
    }

    public int read() throws IOException {
        return fill() ? buf[pos++] & 0xFF : -1;
    }

    /** Waits for the first byte only. */
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Buffers.checkOpen(buf != null);
        Ranges.checkSlice(offset, length, buffer.length);
        int done = 0;
        while (done < length && (done == 0 || in.available() > 0) && fill()) {
            int taken = Math.min(length - done, count - pos);
            Ranges.checkSlice(pos, taken, buf.length);
            Machine.copyElements(buf, pos, buffer, offset + done, taken);
            pos += taken;
            done += taken;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    public long skip(long wanted) throws IOException {
        Buffers.checkOpen(buf != null);
        if (wanted > 0 && pos == count && markpos < 0) {
            return in.skip(wanted);
        }
        int skipped = wanted > 0 && fill() ? (int) Math.min(wanted, count - pos) : 0;
        pos += skipped;
        return skipped;
    }

    public int available() throws IOException {
        Buffers.checkOpen(buf != null);
        return (int) Math.min((long) count - pos + in.available(), Integer.MAX_VALUE);
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) {
        markpos = pos;
        marklimit = readLimit;
    }

    public void reset() throws IOException {
        Buffers.checkOpen(buf != null);
        if (markpos < 0) {
            throw new IOException("Resetting to invalid mark");
        }
        pos = markpos;
    }

    public void close() throws IOException {
        if (buf != null) {
            buf = null;
            in.close();
        }
    }

    /** Returns false at the end of the input. */
    private boolean fill() throws IOException {
        Buffers.checkOpen(buf != null);
        if (pos >= count) {
            makeRoom();
            count += Math.max(in.read(buf, count, buf.length - count), 0);
        }
        return pos < count;
    }

    /** Keeps what was read since the mark, unless that is more than both the limit and the buffer. */
    private void makeRoom() {
        if (markpos >= 0 && count - markpos >= Math.max(marklimit, buf.length)) {
            markpos = -1;
        }
        if (markpos < 0) {
            count = 0;
        } else if (count == buf.length) {
            count -= markpos;
            byte[] kept = count == buf.length ? new byte[2 * count] : buf;
            System.arraycopy(buf, markpos, kept, 0, count);
            buf = kept;
            markpos = 0;
        }
        pos = count;
    }
}
