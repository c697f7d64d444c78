package java.io;

import mjc.runtime.Machine;
import mjc.runtime.Ranges;

/** Holds bytes back until it is full or flushed. */
public class BufferedOutputStream extends FilterOutputStream {
    protected byte[] buf;
    protected int count;

    public BufferedOutputStream(OutputStream out) {
        this(out, Buffers.DEFAULT_SIZE);
    }

    public BufferedOutputStream(OutputStream out, int size) {
        super(out);
        buf = new byte[Buffers.checkSize(size)];
    }

    public void write(int value) throws IOException {
        if (count == buf.length) {
            drain();
        }
        buf[count++] = (byte) value;
    }

    /** What would fill the buffer by itself goes straight through. */
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        if (length > buf.length - count || length == buf.length) {
            drain();
        }
        if (length >= buf.length) {
            out.write(bytes, offset, length);
        } else {
            Ranges.checkSlice(count, length, buf.length);
            Machine.copyElements(bytes, offset, buf, count, length);
            count += length;
        }
    }

    public void flush() throws IOException {
        drain();
        out.flush();
    }

    /** Passes the bytes on without flushing the stream that takes them. */
    private void drain() throws IOException {
        if (count > 0) {
            out.write(buf, 0, count);
            count = 0;
        }
    }
}
