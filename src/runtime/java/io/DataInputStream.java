package java.io;

/** A DataInput on a stream. */
public class DataInputStream extends FilterInputStream implements DataReading {
    public DataInputStream(InputStream in) {
        super(in);
    }

    public static String readUTF(DataInput in) throws IOException {
        return ModifiedUtf8.read(in);
    }

    public final int skipBytes(int count) throws IOException {
        int done = 0;
        for (long skipped; done < count && (skipped = in.skip(count - done)) > 0; ) {
            done += skipped;
        }
        return done;
    }

    /** Takes each byte for a character. */
    @Deprecated
    public final String readLine() throws IOException {
        int next = in.read();
        if (next < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (; next >= 0 && next != '\n' && next != '\r'; next = in.read()) {
            line.append((char) next);
        }
        if (next == '\r') {
            skipLineFeed();
        }
        return line.toString();
    }

    private void skipLineFeed() throws IOException {
        if (!in.markSupported()) {
            in = new BufferedInputStream(in, 1);
        }
        in.mark(1);
        if (in.read() != '\n') {
            in.reset();
        }
    }
}
