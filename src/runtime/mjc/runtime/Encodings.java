package mjc.runtime;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The character sets by name. */
public final class Encodings {
    private static final Charset WINDOWS_1252 = new ByteEncoding("windows-1252", "Cp1252", 0xFF,
            "\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD"
            + "\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178");

    private Encodings() {}

    /** Null if the library has none of that name. */
    public static Charset find(String name) {
        return switch (name.toUpperCase()) {
            case "UTF-8", "UTF8" -> StandardCharsets.UTF_8;
            case "ISO-8859-1", "ISO8859_1", "ISO8859-1", "ISO_8859_1", "LATIN1" -> StandardCharsets.ISO_8859_1;
            case "US-ASCII", "ASCII" -> StandardCharsets.US_ASCII;
            case "UTF-16", "UTF16", "UTF_16", "UNICODE" -> StandardCharsets.UTF_16;
            case "UTF-16BE", "UTF_16BE", "UNICODEBIGUNMARKED" -> StandardCharsets.UTF_16BE;
            case "UTF-16LE", "UTF_16LE", "UNICODELITTLEUNMARKED" -> StandardCharsets.UTF_16LE;
            case "WINDOWS-1252", "CP1252" -> WINDOWS_1252;
            default -> null;
        };
    }
}
