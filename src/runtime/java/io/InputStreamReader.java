package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import mjc.runtime.Decoder;
import mjc.runtime.Encoding;
import mjc.runtime.Machine;
import mjc.runtime.Ranges;
import mjc.runtime.Utf8Decoder;

/** Decodes a stream of bytes. Like Java's it takes a block at a time, which a second reader of the stream misses. */
public class InputStreamReader extends Reader {
    private final Decoder decoder;
    private final byte[] bytes = new byte[Buffers.DEFAULT_SIZE];
    private final char[] text = new char[Buffers.DEFAULT_SIZE + Decoder.CARRY_ROOM];
    private String encodingName = Encoding.UTF_8_OLD_NAME;
    private InputStream in;
    private int position;
    private int end;
    /** The last block was full. After a shorter one, such as a typed line, it is not worth asking for more. */
    private boolean mayHaveMore;

    public InputStreamReader(InputStream in) {
        this(in, new Utf8Decoder());
    }

    public InputStreamReader(InputStream in, Charset charset) {
        this(in, Encoding.of(charset).decoder());
        encodingName = Encoding.of(charset).oldName;
    }

    public InputStreamReader(InputStream in, String charsetName) throws UnsupportedEncodingException {
        this(in, Encoding.named(charsetName));
    }

    /** For the library's subclasses. */
    protected InputStreamReader(InputStream in, Decoder decoder) {
        this.in = Objects.requireNonNull(in);
        this.decoder = decoder;
    }

    public String getEncoding() {
        return in == null ? null : encodingName;
    }

    public int read() throws IOException {
        return fill() ? text[position++] : -1;
    }

    /** Waits for the first character only. */
    public int read(char[] buffer, int offset, int length) throws IOException {
        Buffers.checkOpen(in != null);
        Ranges.checkSlice(offset, length, buffer.length);
        int done = 0;
        while (done < length && (done == 0 || mayHaveMore && in.available() > 0) && fill()) {
            int count = Math.min(length - done, end - position);
            Machine.copyElements(text, position, buffer, offset + done, count);
            position += count;
            done += count;
        }
        return done == 0 && length > 0 ? -1 : done;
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
            mayHaveMore = count == bytes.length;
            position = 0;
            end = count < 0 ? decoder.finish(text, 0) : decoder.decode(bytes, 0, count, text);
            if (count < 0) {
                return end > 0;
            }
        }
        return true;
    }
}
