package java.io;

/** A DataOutput on a stream. */
public class DataOutputStream extends FilterOutputStream implements DataWriting {
    /** It stops at the greatest int. */
    protected int written;

    public DataOutputStream(OutputStream out) {
        super(out);
    }

    public void write(int value) throws IOException {
        out.write(value);
        count(1);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        count(length);
    }

    public final int size() {
        return written;
    }

    private void count(int more) {
        written += Math.min(more, Integer.MAX_VALUE - written);
    }
}
