package java.io;

/** Stands for a stream that reads ahead. Every source of bytes is in memory already, so it just passes calls on. */
public class BufferedInputStream extends FilterInputStream {
    public BufferedInputStream(InputStream in) {
        super(in);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        Buffers.checkSize(size);
    }
}
