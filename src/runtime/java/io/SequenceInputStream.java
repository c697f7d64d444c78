package java.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;

/** Reads several streams one after the other, and closes each at its end. */
public class SequenceInputStream extends InputStream {
    private final Enumeration<? extends InputStream> later;
    /** Null after the last. */
    private InputStream current;

    public SequenceInputStream(Enumeration<? extends InputStream> streams) {
        later = streams;
        current = following();
    }

    public SequenceInputStream(InputStream first, InputStream second) {
        this(Collections.enumeration(Arrays.asList(first, second)));
    }

    public int read() throws IOException {
        int value = -1;
        while (current != null && (value = current.read()) < 0) {
            moveOn();
        }
        return value;
    }

    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = -1;
        while (current != null && (count = current.read(buffer, offset, length)) < 0) {
            moveOn();
        }
        return count;
    }

    public int available() throws IOException {
        return current == null ? 0 : current.available();
    }

    public void close() throws IOException {
        while (current != null) {
            moveOn();
        }
    }

    private void moveOn() throws IOException {
        current.close();
        current = following();
    }

    private InputStream following() {
        return later.hasMoreElements() ? Objects.requireNonNull(later.nextElement()) : null;
    }
}
