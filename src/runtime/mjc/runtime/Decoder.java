package mjc.runtime;

/** Turns bytes into UTF-16 units, a block at a time. Each malformed sequence becomes one replacement character. */
public final class Decoder {
    static final char REPLACEMENT = 0xFFFD;
    /** How many more units than bytes a block can give, by finishing what the block before it began. */
    public static final int CARRY_ROOM = 1;

    private final int encoding;
    private int codePoint;
    private int missingBytes;
    /** The range of the next byte of a sequence, which rules out overlong forms and values past the last plane. */
    private int leastNext;
    private int greatestNext;

    public Decoder(int encoding) {
        this.encoding = encoding;
    }

    static int continuationsAfter(int leadByte) {
        return leadByte < 0xE0 ? 1 : leadByte < 0xF0 ? 2 : 3;
    }

    /** Returns the number of units put at the start of {@code text}. */
    public int decode(byte[] bytes, int start, int end, char[] text) {
        int length = 0;
        for (int index = start; index < end; index++) {
            int value = bytes[index];
            if (value >= 0 && missingBytes == 0) {
                text[length++] = (char) value;
            } else {
                length = accept(value & 0xFF, text, length);
            }
        }
        return length;
    }

    /** Gives up on an unfinished sequence. Returns the new length of the text. */
    public int finish(char[] text, int length) {
        if (missingBytes > 0) {
            missingBytes = 0;
            text[length++] = REPLACEMENT;
        }
        return length;
    }

    private int accept(int value, char[] text, int length) {
        if (missingBytes > 0 && value >= leastNext && value <= greatestNext) {
            return continueSequence(value, text, length);
        }
        length = finish(text, length);
        if (encoding == Encoding.UTF_8 && value >= 0xC2 && value <= 0xF4) {
            missingBytes = continuationsAfter(value);
            codePoint = value & 0x3F >> missingBytes;
            leastNext = value == 0xE0 ? 0xA0 : value == 0xF0 ? 0x90 : 0x80;
            greatestNext = value == 0xF4 ? 0x8F : 0xBF;
        } else {
            text[length++] = value < 0x80 || encoding == Encoding.ISO_8859_1 ? (char) value : REPLACEMENT;
        }
        return length;
    }

    private int continueSequence(int value, char[] text, int length) {
        codePoint = codePoint << 6 | value & 0x3F;
        leastNext = 0x80;
        greatestNext = 0xBF;
        if (--missingBytes > 0) {
            return length;
        }
        if (codePoint > Character.MAX_VALUE) {
            text[length++] = Character.highSurrogate(codePoint);
            text[length++] = Character.lowSurrogate(codePoint);
        } else {
            text[length++] = Character.isSurrogate((char) codePoint) ? REPLACEMENT : (char) codePoint;
        }
        return length;
    }
}
