package java.io;

import java.nio.charset.Charset;
import mjc.runtime.Decoder;
import mjc.runtime.Encoding;
import mjc.runtime.Machine;
import mjc.runtime.Ranges;

/** Decodes a stream of bytes. Like Java's it takes a block at a time, which a second reader of the stream misses. */
public class InputStreamReader extends Reader {
    private final Decoder decoder;
    private final byte[] bytes = new byte[Buffers.DEFAULT_SIZE];
    private final char[] text = new char[Buffers.DEFAULT_SIZE + Decoder.CARRY_ROOM];
    private InputStream in;
    private int position;
    private int end;

    public InputStreamReader(InputStream in) {
        this(in, Encoding.UTF_8);
    }

    public InputStreamReader(InputStream in, Charset charset) {
        this(in, Encoding.of(charset));
    }

    public InputStreamReader(InputStream in, String charsetName) throws UnsupportedEncodingException {
        this(in, Encoding.named(charsetName));
    }

    private InputStreamReader(InputStream in, int encoding) {
        this.in = in;
        decoder = new Decoder(encoding);
    }

    public int read() throws IOException {
        return fill() ? text[position++] : -1;
    }

    public int read(char[] buffer, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, buffer.length);
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, end - position);
        Machine.copyElements(text, position, buffer, offset, count);
        position += count;
        return count;
    }

    public boolean ready() throws IOException {
        Buffers.checkOpen(in != null);
        return position < end || in.available() > 0;
    }

    public void close() throws IOException {
        if (in != null) {
            in.close();
            in = null;
        }
    }

    /** Returns false at the end of the input. */
    private boolean fill() throws IOException {
        Buffers.checkOpen(in != null);
        while (position == end) {
            int count = in.read(bytes, 0, bytes.length);
            position = 0;
            end = count < 0 ? decoder.finish(text, 0) : decoder.decode(bytes, 0, count, text);
            if (count < 0) {
                return end > 0;
            }
        }
        return true;
    }
}
