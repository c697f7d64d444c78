package java.nio.charset;

import mjc.runtime.ByteEncoding;
import mjc.runtime.Encoding;
import mjc.runtime.Utf16Encoding;

/** The character sets that every Java has. */
public final class StandardCharsets {
    public static final Charset UTF_8 = new Encoding();
    public static final Charset ISO_8859_1 = new ByteEncoding("ISO-8859-1", "ISO8859_1", 0xFF, "");
    public static final Charset US_ASCII = new ByteEncoding("US-ASCII", "ASCII", 0x7F, "");
    public static final Charset UTF_16 = new Utf16Encoding("UTF-16", "UTF-16", true, true);
    public static final Charset UTF_16BE = new Utf16Encoding("UTF-16BE", "UnicodeBigUnmarked", false, true);
    public static final Charset UTF_16LE = new Utf16Encoding("UTF-16LE", "UnicodeLittleUnmarked", false, false);

    private StandardCharsets() {}
}
