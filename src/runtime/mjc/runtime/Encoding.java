package mjc.runtime;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** A character set of the library. Streams hold only a decoder or an encoder, so that the default links no Charset. */
public class Encoding extends Charset {
    /** What getEncoding calls UTF-8. */
    public static final String UTF_8_OLD_NAME = "UTF8";

    public final String oldName;

    /** UTF-8. The others are subclasses. */
    public Encoding() {
        this("UTF-8", UTF_8_OLD_NAME);
    }

    Encoding(String name, String oldName) {
        super(name, null);
        this.oldName = oldName;
    }

    public static Encoding of(Charset charset) {
        return (Encoding) charset;
    }

    public static Encoding named(String name) throws UnsupportedEncodingException {
        Charset charset = Encodings.find(name);
        if (charset == null) {
            throw new UnsupportedEncodingException(name);
        }
        return of(charset);
    }

    public Decoder decoder() {
        return new Utf8Decoder();
    }

    public Encoder encoder() {
        return new Utf8Encoder();
    }
}
