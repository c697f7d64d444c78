package mjc.runtime;

import java.io.IOException;
import java.io.InputStream;

/** The stream behind {@code System.in}. */
public final class ConsoleInput extends InputStream {
    /** Null while it is open. It is not a boolean, so that a program which never closes it links no exception. */
    private Refusal refusal;

    public int read() throws IOException {
        checkOpen();
        return Machine.readByte();
    }

    public int available() throws IOException {
        checkOpen();
        return Machine.availableBytes();
    }

    /** Waits for one byte only, so that a program can answer each line as it is typed. */
    public int read(byte[] buffer, int offset, int length) throws IOException {
        checkOpen();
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

    public void close() {
        refusal = () -> {
            throw new IOException("Stream closed");
        };
    }

    private void checkOpen() throws IOException {
        if (refusal != null) {
            refusal.raise();
        }
    }

    private interface Refusal {
        void raise() throws IOException;
    }
}
