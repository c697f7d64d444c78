package java.nio.charset;

import mjc.runtime.Encoding;

/** The character sets that the library has. */
public final class StandardCharsets {
    public static final Charset UTF_8 = new Encoding("UTF-8", Encoding.UTF_8);
    public static final Charset ISO_8859_1 = new Encoding("ISO-8859-1", Encoding.ISO_8859_1);
    public static final Charset US_ASCII = new Encoding("US-ASCII", Encoding.US_ASCII);

    private StandardCharsets() {}
}
