package mjc.runtime;

import java.io.InputStream;

/** The stream behind {@code System.in}. */
public final class ConsoleInput extends InputStream {
    public int read() {
        return Machine.readByte();
    }

    public int available() {
        return Machine.availableBytes();
    }

    /** Waits for one byte only, so that a program can answer each line as it is typed. */
    public int read(byte[] buffer, int offset, int length) {
        Ranges.checkSlice(offset, length, buffer.length);
        if (length == 0) {
            return 0;
        }
        int first = Machine.readByte();
        if (first < 0) {
            return -1;
        }
        buffer[offset] = (byte) first;
        int end = offset + 1 + Math.min(length - 1, Machine.availableBytes());
        for (int index = offset + 1; index < end; index++) {
            buffer[index] = (byte) Machine.readByte();
        }
        return end - offset;
    }
}
