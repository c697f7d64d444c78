package java.io;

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

    public void flush() throws IOException {
        drain();
        out.flush();
    }

    /** Passes the bytes on without flushing the stream that takes them. */
    void drain() throws IOException {
        out.write(buf, 0, count);
        count = 0;
    }
}
