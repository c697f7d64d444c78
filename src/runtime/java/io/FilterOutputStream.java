package java.io;

/** A stream that passes every byte on to another, as a base for streams that change some of them. */
public class FilterOutputStream extends OutputStream {
    protected OutputStream out;
    private boolean isClosed;

    public FilterOutputStream(OutputStream out) {
        this.out = out;
    }

    public void write(int value) throws IOException {
        out.write(value);
    }

    public void flush() throws IOException {
        out.flush();
    }

    public void close() throws IOException {
        if (!isClosed) {
            isClosed = true;
            try (OutputStream closing = out) {
                flush();
            }
        }
    }
}
