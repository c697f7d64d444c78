package mjc.runtime;

import java.io.IOException;
import java.io.OutputStream;

/** Turns UTF-16 units into bytes, and holds those until they are taken. What cannot be encoded is replaced. */
public abstract class Encoder {
    private byte[] bytes = new byte[16];
    public int count;
    private char highSurrogate;
    /** The first character that had to be replaced, or 0. It may be half of a pair. */
    public int replaced;

    /** Returns false, and adds nothing, if the encoding has no bytes for it. */
    abstract boolean addCodePoint(int codePoint);

    int replacement() {
        return '?';
    }

    public final byte[] encodeAll(char[] text) {
        add(text);
        finish();
        return copy(count);
    }

    public final void add(char[] text) {
        for (char unit : text) {
            add(unit);
        }
    }

    public final void add(char unit) {
        int codePoint = unit;
        if (highSurrogate != 0 && Character.isLowSurrogate(unit)) {
            codePoint = Character.toCodePoint(highSurrogate, unit);
            highSurrogate = 0;
        }
        if (highSurrogate != 0) {
            finish();
        }
        if (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE) {
            if (!addCodePoint(codePoint)) {
                replace(codePoint);
            }
        } else if (Character.isHighSurrogate(unit)) {
            highSurrogate = unit;
        } else {
            replace(unit);
        }
    }

    /** Gives up on the second half of a pair. */
    public final void finish() {
        if (highSurrogate != 0) {
            replace(highSurrogate);
            highSurrogate = 0;
        }
    }

    public final void drainTo(OutputStream out) throws IOException {
        int held = count;
        count = 0;
        if (held > 0) {
            out.write(bytes, 0, held);
        }
    }

    final void addByte(int value) {
        if (count == bytes.length) {
            bytes = copy(2 * count);
        }
        bytes[count++] = (byte) value;
    }

    private void replace(int character) {
        if (replaced == 0) {
            replaced = character;
        }
        addCodePoint(replacement());
    }

    private byte[] copy(int capacity) {
        byte[] copy = new byte[capacity];
        Machine.copyElements(bytes, 0, copy, 0, count);
        return copy;
    }
}
