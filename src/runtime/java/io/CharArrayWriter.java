package java.io;

import java.util.Arrays;
import mjc.runtime.Ranges;

/** Collects characters in an array that grows. */
public class CharArrayWriter extends Writer {
    protected char[] buf;
    protected int count;

    public CharArrayWriter() {
        this(32);
    }

    public CharArrayWriter(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative initial size: " + size);
        }
        buf = new char[size];
    }

    public void write(int unit) {
        reserve(1);
        buf[count++] = (char) unit;
    }

    public void write(char[] text, int offset, int length) {
        Ranges.checkSlice(offset, length, text.length);
        reserve(length);
        System.arraycopy(text, offset, buf, count, length);
        count += length;
    }

    public void write(String text, int offset, int length) {
        write(text.substring(offset, offset + length).toCharArray(), 0, length);
    }

    public CharArrayWriter append(CharSequence text) {
        String whole = String.valueOf(text);
        write(whole, 0, whole.length());
        return this;
    }

    public CharArrayWriter append(CharSequence text, int start, int end) {
        return append(String.valueOf(text).substring(start, end));
    }

    public CharArrayWriter append(char unit) {
        write(unit);
        return this;
    }

    public void writeTo(Writer out) throws IOException {
        out.write(buf, 0, count);
    }

    public void reset() {
        count = 0;
    }

    public int size() {
        return count;
    }

    public char[] toCharArray() {
        return Arrays.copyOf(buf, count);
    }

    public String toString() {
        return new String(buf, 0, count);
    }

    public void flush() {}

    public void close() {}

    private void reserve(int more) {
        if (more > buf.length - count) {
            buf = Arrays.copyOf(buf, Math.max(2 * count, count + more));
        }
    }
}
