package java.io;

import mjc.runtime.Ranges;

/** A stream that can take bytes back. */
public class PushbackInputStream extends FilterInputStream {
    /** The bytes taken back are those from pos on. */
    protected byte[] buf;
    protected int pos;

    public PushbackInputStream(InputStream in) {
        this(in, 1);
    }

    public PushbackInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        buf = new byte[size];
        pos = size;
    }

    public int read() throws IOException {
        return held() > 0 ? buf[pos++] & 0xFF : in.read();
    }

    public int read(byte[] buffer, int offset, int length) throws IOException {
        int taken = Math.min(length, held());
        Ranges.checkSlice(offset, length, buffer.length);
        System.arraycopy(buf, pos, buffer, offset, taken);
        pos += taken;
        int more = taken < length ? in.read(buffer, offset + taken, length - taken) : 0;
        return more < 0 && taken > 0 ? taken : taken + more;
    }

    public void unread(int value) throws IOException {
        unread(new byte[] {(byte) value}, 0, 1);
    }

    public void unread(byte[] bytes) throws IOException {
        unread(bytes, 0, bytes.length);
    }

    public void unread(byte[] bytes, int offset, int length) throws IOException {
        if (length > buf.length - held()) {
            throw new IOException("Push back buffer is full");
        }
        System.arraycopy(bytes, offset, buf, pos - length, length);
        pos -= length;
    }

    public long skip(long wanted) throws IOException {
        int taken = (int) Math.max(0, Math.min(wanted, held()));
        pos += taken;
        return taken < wanted ? taken + in.skip(wanted - taken) : taken;
    }

    public int available() throws IOException {
        return (int) Math.min((long) held() + in.available(), Integer.MAX_VALUE);
    }

    public boolean markSupported() {
        return false;
    }

    /** Java specifies that this does nothing, and that reset then fails. */
    public void mark(int readLimit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    public void close() throws IOException {
        if (in != null) {
            in.close();
            in = null;
        }
    }

    private int held() throws IOException {
        Buffers.checkOpen(in != null);
        return buf.length - pos;
    }
}
