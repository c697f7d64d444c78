package mjc.runtime;

/** A character set with one byte for each character. A byte is its own code point, but for some from 0x80 on. */
public final class ByteEncoding extends Encoding {
    private static final int FIRST_LISTED = 0x80;

    private final int highest;
    /** The characters of the bytes from 0x80 on, as far as they differ. U+FFFD marks a byte that has none. */
    private final String listed;

    public ByteEncoding(String name, String oldName, int highest, String listed) {
        super(name, oldName);
        this.highest = highest;
        this.listed = listed;
    }

    public Decoder decoder() {
        return new Decoder() {
            public int decode(byte[] bytes, int start, int end, char[] text) {
                for (int index = start; index < end; index++) {
                    char unit = characterOf(bytes[index] & 0xFF);
                    text[index - start] = unit == REPLACEMENT ? replace(1) : unit;
                }
                return end - start;
            }

            public int finish(char[] text, int length) {
                return length;
            }
        };
    }

    public Encoder encoder() {
        return new Encoder() {
            boolean addCodePoint(int codePoint) {
                int value = codePoint <= 0xFF ? codePoint : FIRST_LISTED + listed.indexOf(codePoint);
                boolean exists = characterOf(value) == codePoint && codePoint != Decoder.REPLACEMENT;
                if (exists) {
                    addByte(value);
                }
                return exists;
            }
        };
    }

    private char characterOf(int value) {
        if (value >= FIRST_LISTED && value < FIRST_LISTED + listed.length()) {
            return listed.charAt(value - FIRST_LISTED);
        }
        return value <= highest ? (char) value : Decoder.REPLACEMENT;
    }
}
