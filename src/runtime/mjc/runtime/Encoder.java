package mjc.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Turns UTF-16 units into bytes. What the encoding cannot hold becomes a question mark. */
public final class Encoder {
    private final int encoding;
    private char highSurrogate;

    public Encoder(int encoding) {
        this.encoding = encoding;
    }

    public static byte[] encode(char[] text, int encoding) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length);
        Encoder encoder = new Encoder(encoding);
        try {
            for (char unit : text) {
                encoder.write(unit, bytes);
            }
            encoder.finish(bytes);
        } catch (IOException impossible) {
            throw new AssertionError(impossible);
        }
        return bytes.toByteArray();
    }

    public void write(char unit, OutputStream out) throws IOException {
        if (unit < 0x80 && highSurrogate == 0) {
            out.write(unit);
        } else if (Character.isSurrogatePair(highSurrogate, unit)) {
            writeCodePoint(Character.toCodePoint(highSurrogate, unit), out);
            highSurrogate = 0;
        } else {
            finish(out);
            if (Character.isHighSurrogate(unit)) {
                highSurrogate = unit;
            } else {
                writeCodePoint(Character.isLowSurrogate(unit) ? '?' : unit, out);
            }
        }
    }

    /** Gives up on the second half of a pair. */
    public void finish(OutputStream out) throws IOException {
        if (highSurrogate != 0) {
            highSurrogate = 0;
            out.write('?');
        }
    }

    private void writeCodePoint(int codePoint, OutputStream out) throws IOException {
        if (codePoint < 0x80 || encoding != Encoding.UTF_8) {
            out.write(codePoint <= encoding ? codePoint : '?');
            return;
        }
        int continuations = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        out.write(0xFF80 >> continuations & 0xFF | codePoint >> 6 * continuations);
        for (int shift = 6 * (continuations - 1); shift >= 0; shift -= 6) {
            out.write(0x80 | codePoint >> shift & 0x3F);
        }
    }
}
