package java.io;

import java.util.Objects;
import mjc.runtime.Ranges;

/** Reads the characters of a string. */
public class StringReader extends Reader {
    private final String text;
    private boolean isOpen = true;
    private int position;
    private int mark;

    public StringReader(String text) {
        this.text = Objects.requireNonNull(text);
    }

    public int read() throws IOException {
        Buffers.checkOpen(isOpen);
        return position < text.length() ? text.charAt(position++) : -1;
    }

    public int read(char[] buffer, int offset, int length) throws IOException {
        Buffers.checkOpen(isOpen);
        Ranges.checkSlice(offset, length, buffer.length);
        if (length > 0 && position == text.length()) {
            return -1;
        }
        int count = Math.min(length, text.length() - position);
        text.getChars(position, position + count, buffer, offset);
        position += count;
        return count;
    }

    /** A string can be skipped backwards too, unless it is used up. */
    public long skip(long count) throws IOException {
        Buffers.checkOpen(isOpen);
        int rest = text.length() - position;
        int moved = rest == 0 ? 0 : (int) Math.max(-position, Math.min(count, rest));
        position += moved;
        return moved;
    }

    public boolean ready() throws IOException {
        Buffers.checkOpen(isOpen);
        return true;
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) throws IOException {
        Buffers.checkMark(isOpen, readLimit);
        mark = position;
    }

    public void reset() throws IOException {
        Buffers.checkOpen(isOpen);
        position = mark;
    }

    public void close() {
        isOpen = false;
    }
}
