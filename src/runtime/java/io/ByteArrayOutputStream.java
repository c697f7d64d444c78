package java.io;

import java.nio.charset.Charset;
import mjc.runtime.Machine;
import mjc.runtime.Ranges;

/** Collects bytes in an array that grows. */
public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;

    public ByteArrayOutputStream() {
        this(32);
    }

    public ByteArrayOutputStream(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative initial size: " + size);
        }
        buf = new byte[size];
    }

    public void write(int value) {
        if (count == buf.length) {
            buf = copy(2 * count + 1);
        }
        buf[count++] = (byte) value;
    }

    public void write(byte[] bytes, int offset, int length) {
        Ranges.checkSlice(offset, length, bytes.length);
        if (length > buf.length - count) {
            buf = copy(Math.max(2 * count, count + length));
        }
        Ranges.checkSlice(count, length, buf.length);
        Machine.copyElements(bytes, offset, buf, count, length);
        count += length;
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(buf, 0, count);
    }

    public void reset() {
        count = 0;
    }

    public int size() {
        return count;
    }

    public byte[] toByteArray() {
        return copy(count);
    }

    public String toString() {
        return new String(buf, 0, count);
    }

    public String toString(Charset charset) {
        return new String(buf, 0, count, charset);
    }

    public String toString(String charsetName) throws UnsupportedEncodingException {
        return new String(buf, 0, count, charsetName);
    }

    private byte[] copy(int capacity) {
        Ranges.checkSlice(0, count, buf.length);
        byte[] copy = new byte[capacity];
        Machine.copyElements(buf, 0, copy, 0, count);
        return copy;
    }
}
