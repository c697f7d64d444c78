package mjc.runtime;

import java.io.OutputStream;

/** The stream behind {@code System.out} or {@code System.err}: gathers UTF-8 into the code points the machine takes. */
public final class ConsoleOutput extends OutputStream {
    private final boolean isError;
    private int codePoint;
    private int missingBytes;

    public ConsoleOutput(boolean isError) {
        this.isError = isError;
    }

    public void write(int value) {
        value &= 0xFF;
        if (missingBytes > 0 && (value & 0xC0) == 0x80) {
            codePoint = codePoint << 6 | value & 0x3F;
            missingBytes--;
        } else if (value < 0xC0) {
            codePoint = value < 0x80 ? value : Decoder.REPLACEMENT;
            missingBytes = 0;
        } else {
            missingBytes = Decoder.continuationsAfter(value);
            codePoint = value & 0x3F >> missingBytes;
        }
        if (missingBytes == 0) {
            put(codePoint <= Character.MAX_CODE_POINT ? codePoint : Decoder.REPLACEMENT);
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
