package java.io;

import java.nio.charset.Charset;
import mjc.runtime.Encoder;
import mjc.runtime.Encoding;
import mjc.runtime.Ranges;

/** Encodes characters onto a stream of bytes. Like Java's it holds them back until it is full or flushed. */
public class OutputStreamWriter extends Writer {
    private final Encoder encoder;
    private BufferedOutputStream bytes;

    public OutputStreamWriter(OutputStream out) {
        this(out, Encoding.UTF_8);
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this(out, Encoding.of(charset));
    }

    public OutputStreamWriter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(out, Encoding.named(charsetName));
    }

    private OutputStreamWriter(OutputStream out, int encoding) {
        bytes = new BufferedOutputStream(out);
        encoder = new Encoder(encoding);
    }

    public void write(char[] text, int offset, int length) throws IOException {
        Buffers.checkOpen(bytes != null);
        Ranges.checkSlice(offset, length, text.length);
        for (int index = offset; index < offset + length; index++) {
            encoder.write(text[index], bytes);
        }
    }

    public void flush() throws IOException {
        Buffers.checkOpen(bytes != null);
        bytes.flush();
    }

    public void close() throws IOException {
        if (bytes != null) {
            encoder.finish(bytes);
            bytes.close();
            bytes = null;
        }
    }
}
