package mjc.runtime;

import java.io.OutputStream;

/** The stream behind {@code System.out} or {@code System.err}. */
public final class ConsoleOutput extends OutputStream {
    private final boolean isError;
    /** For a stock machine, which prints only characters: the one being gathered from its UTF-8. */
    private int codePoint;
    private int missingBytes;

    public ConsoleOutput(boolean isError) {
        this.isError = isError;
    }

    /** Text need not become bytes first. */
    public void print(String text) {
        for (char unit : Machine.charactersOf(text)) {
            put(unit);
        }
    }

    public void write(int value) {
        value &= 0xFF;
        if (value < 0x80) {
            put(value);
            return;
        }
        if (isError) {
            Machine.selectError();
        }
        int printed = Machine.putByte(value);
        Machine.selectOutput();
        if (printed == 0) {
            gather(value);
        }
    }

    /** The machine closes it, since most calls on the standard streams never come here. */
    public void close() {
        if (isError) {
            Machine.selectError();
        }
        Machine.closeStream();
        Machine.selectOutput();
    }

    private void gather(int value) {
        if (value >= 0xC0) {
            missingBytes = Utf8Decoder.continuationsAfter(value);
            codePoint = value & 0x3F >> missingBytes;
        } else if (missingBytes == 0) {
            put(Decoder.REPLACEMENT);
        } else {
            codePoint = codePoint << 6 | value & 0x3F;
            if (--missingBytes == 0) {
                put(codePoint <= Character.MAX_CODE_POINT ? codePoint : Decoder.REPLACEMENT);
            }
        }
    }

    private void put(int character) {
        if (isError) {
            Machine.putErrorChar(character);
        } else {
            Machine.putChar(character);
        }
    }
}
