package mjc.runtime;

/** Two bytes for each unit. A marked text starts with U+FEFF, which tells the order of the two. */
public final class Utf16Encoding extends Encoding {
    private static final char MARK = 0xFEFF;
    private static final char REVERSED_MARK = 0xFFFE;

    private final boolean isMarked;
    private final boolean isBigEndian;

    public Utf16Encoding(String name, String oldName, boolean isMarked, boolean isBigEndian) {
        super(name, oldName);
        this.isMarked = isMarked;
        this.isBigEndian = isBigEndian;
    }

    public Decoder decoder() {
        return new UnitDecoder();
    }

    public Encoder encoder() {
        return new UnitEncoder();
    }

    private final class UnitDecoder extends Decoder {
        private boolean expectsMark = isMarked;
        private boolean isHighFirst = isBigEndian;
        /** The first byte of a unit, or -1. */
        private int held = -1;
        private char highSurrogate;

        public int decode(byte[] bytes, int start, int end, char[] text) {
            int length = 0;
            for (int index = start; index < end; index++) {
                int value = bytes[index] & 0xFF;
                if (held < 0) {
                    held = value;
                } else {
                    length = accept((char) (isHighFirst ? held << 8 | value : value << 8 | held), text, length);
                    held = -1;
                }
            }
            return length;
        }

        public int finish(char[] text, int length) {
            int unfinished = (held < 0 ? 0 : 1) + (highSurrogate == 0 ? 0 : 2);
            held = -1;
            highSurrogate = 0;
            if (unfinished > 0) {
                text[length++] = replace(unfinished);
            }
            return length;
        }

        private int accept(char unit, char[] text, int length) {
            if (expectsMark && (unit == MARK || unit == REVERSED_MARK)) {
                isHighFirst = unit == MARK;
            } else if (highSurrogate != 0) {
                if (Character.isLowSurrogate(unit)) {
                    text[length++] = highSurrogate;
                }
                text[length++] = Character.isLowSurrogate(unit) ? unit : replace(4);
                highSurrogate = 0;
            } else if (Character.isHighSurrogate(unit)) {
                highSurrogate = unit;
            } else {
                text[length++] = Character.isLowSurrogate(unit) ? replace(2) : unit;
            }
            expectsMark = false;
            return length;
        }
    }

    private final class UnitEncoder extends Encoder {
        private boolean owesMark = isMarked;

        boolean addCodePoint(int codePoint) {
            if (owesMark) {
                owesMark = false;
                addUnit(MARK);
            }
            if (codePoint > Character.MAX_VALUE) {
                addUnit(Character.highSurrogate(codePoint));
                codePoint = Character.lowSurrogate(codePoint);
            }
            addUnit(codePoint);
            return true;
        }

        int replacement() {
            return Decoder.REPLACEMENT;
        }

        private void addUnit(int unit) {
            addByte(isBigEndian ? unit >> 8 : unit);
            addByte(isBigEndian ? unit : unit >> 8);
        }
    }
}
