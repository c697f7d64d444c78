package mjc.runtime;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** The character sets that the library has. Streams hold just the int, so that the default links no Charset. */
public final class Encoding extends Charset {
    /** An encoding is known by the highest code point that it can hold. */
    public static final int UTF_8 = Character.MAX_CODE_POINT;
    public static final int ISO_8859_1 = 0xFF;
    public static final int US_ASCII = 0x7F;

    private final int highest;

    public Encoding(String name, int highest) {
        super(name, null);
        this.highest = highest;
    }

    public static int of(Charset charset) {
        return ((Encoding) charset).highest;
    }

    public static int named(String name) throws UnsupportedEncodingException {
        if (!Charset.isSupported(name)) {
            throw new UnsupportedEncodingException(name);
        }
        return of(Charset.forName(name));
    }
}
