package mjc.runtime;

/** The default decoder. */
public final class Utf8Decoder extends Decoder {
    private int codePoint;
    private int seenBytes;
    private int missingBytes;
    /** The range of the next byte of a sequence, which rules out overlong forms and values past the last plane. */
    private int leastNext;
    private int greatestNext;

    static int continuationsAfter(int leadByte) {
        return leadByte < 0xE0 ? 1 : leadByte < 0xF0 ? 2 : 3;
    }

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

    public int finish(char[] text, int length) {
        if (missingBytes > 0) {
            missingBytes = 0;
            text[length++] = replace(seenBytes);
        }
        return length;
    }

    private int accept(int value, char[] text, int length) {
        if (missingBytes > 0 && value >= leastNext && value <= greatestNext) {
            return continueSequence(value, text, length);
        }
        length = finish(text, length);
        if (value >= 0xC2 && value <= 0xF4) {
            seenBytes = 1;
            missingBytes = continuationsAfter(value);
            codePoint = value & 0x3F >> missingBytes;
            leastNext = value == 0xE0 ? 0xA0 : value == 0xF0 ? 0x90 : 0x80;
            greatestNext = value == 0xF4 ? 0x8F : 0xBF;
        } else {
            text[length++] = value < 0x80 ? (char) value : replace(1);
        }
        return length;
    }

    private int continueSequence(int value, char[] text, int length) {
        codePoint = codePoint << 6 | value & 0x3F;
        leastNext = 0x80;
        greatestNext = 0xBF;
        seenBytes++;
        if (--missingBytes > 0) {
            return length;
        }
        if (codePoint > Character.MAX_VALUE) {
            text[length++] = Character.highSurrogate(codePoint);
            text[length++] = Character.lowSurrogate(codePoint);
        } else {
            text[length++] = Character.isSurrogate((char) codePoint) ? replace(seenBytes) : (char) codePoint;
        }
        return length;
    }
}
