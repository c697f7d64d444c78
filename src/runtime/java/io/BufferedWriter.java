package java.io;

import mjc.runtime.Machine;
import mjc.runtime.Ranges;

/** Holds characters back until it is full or flushed. */
public class BufferedWriter extends Writer {
    private final char[] buffer;
    private Writer out;
    private int count;

    public BufferedWriter(Writer out) {
        this(out, Buffers.DEFAULT_SIZE);
    }

    public BufferedWriter(Writer out, int size) {
        this.out = out;
        buffer = new char[Buffers.checkSize(size)];
    }

    public void write(int unit) throws IOException {
        Buffers.checkOpen(out != null);
        if (count == buffer.length) {
            drain();
        }
        buffer[count++] = (char) unit;
    }

    public void write(String text, int offset, int length) throws IOException {
        Buffers.checkOpen(out != null);
        if (length > 0) {
            hold(Machine.charactersOf(text.substring(offset, offset + length)), 0, length);
        }
    }

    public void write(char[] text, int offset, int length) throws IOException {
        Buffers.checkOpen(out != null);
        Ranges.checkSlice(offset, length, text.length);
        hold(text, offset, length);
    }

    private void hold(char[] text, int offset, int length) throws IOException {
        while (length > 0) {
            int taken = Math.min(length, buffer.length - count);
            Machine.copyElements(text, offset, buffer, count, taken);
            count += taken;
            offset += taken;
            length -= taken;
            if (count == buffer.length) {
                drain();
            }
        }
    }

    public void newLine() throws IOException {
        write("\n");
    }

    public void flush() throws IOException {
        Buffers.checkOpen(out != null);
        drain();
        out.flush();
    }

    public void close() throws IOException {
        if (out != null) {
            try (Writer closing = out) {
                drain();
            } finally {
                out = null;
            }
        }
    }

    private void drain() throws IOException {
        if (count > 0) {
            out.write(buffer, 0, count);
            count = 0;
        }
    }
}
