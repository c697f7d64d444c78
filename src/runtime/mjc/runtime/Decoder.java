package mjc.runtime;

/** Turns bytes into UTF-16 units, a block at a time. Each malformed sequence becomes one replacement character. */
public abstract class Decoder {
    static final char REPLACEMENT = 0xFFFD;
    /** How many more units than bytes a block can give, by finishing what the block before it began. */
    public static final int CARRY_ROOM = 1;

    /** The bytes in the first malformed sequence, or 0 if there has been none. */
    public int malformedLength;

    /** Returns the number of units put at the start of {@code text}. */
    public abstract int decode(byte[] bytes, int start, int end, char[] text);

    /** Gives up on an unfinished sequence. Returns the new length of the text. */
    public abstract int finish(char[] text, int length);

    final char replace(int bytes) {
        if (malformedLength == 0) {
            malformedLength = bytes;
        }
        return REPLACEMENT;
    }
}
