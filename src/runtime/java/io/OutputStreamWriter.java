package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import mjc.runtime.Encoder;
import mjc.runtime.Encoding;
import mjc.runtime.Ranges;
import mjc.runtime.Utf8Encoder;

/** Encodes characters onto a stream of bytes. Like Java's it holds them back until it is full or flushed. */
public class OutputStreamWriter extends Writer {
    private final Encoder encoder;
    private String encodingName = Encoding.UTF_8_OLD_NAME;
    private OutputStream out;

    public OutputStreamWriter(OutputStream out) {
        this(out, new Utf8Encoder());
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this(out, Encoding.of(charset).encoder());
        encodingName = Encoding.of(charset).oldName;
    }

    public OutputStreamWriter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(out, Encoding.named(charsetName));
    }

    /** For the library's subclasses. */
    protected OutputStreamWriter(OutputStream out, Encoder encoder) {
        this.out = Objects.requireNonNull(out);
        this.encoder = encoder;
    }

    public String getEncoding() {
        return out == null ? null : encodingName;
    }

    public void write(char[] text, int offset, int length) throws IOException {
        Buffers.checkOpen(out != null);
        Ranges.checkSlice(offset, length, text.length);
        for (int index = offset; index < offset + length; index++) {
            if (encoder.count >= Buffers.DEFAULT_SIZE) {
                encoder.drainTo(out);
            }
            encoder.add(text[index]);
        }
    }

    public void flush() throws IOException {
        Buffers.checkOpen(out != null);
        encoder.drainTo(out);
        out.flush();
    }

    public void close() throws IOException {
        if (out != null) {
            try (OutputStream closing = out) {
                out = null;
                encoder.finish();
                encoder.drainTo(closing);
                closing.flush();
            }
        }
    }
}
