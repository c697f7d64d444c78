package mjc.runtime;

/** The default encoder. */
public final class Utf8Encoder extends Encoder {
    boolean addCodePoint(int codePoint) {
        if (codePoint < 0x80) {
            addByte(codePoint);
            return true;
        }
        int continuations = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        addByte(0xFF80 >> continuations | codePoint >> 6 * continuations);
        for (int shift = 6 * (continuations - 1); shift >= 0; shift -= 6) {
            addByte(0x80 | codePoint >> shift & 0x3F);
        }
        return true;
    }
}
