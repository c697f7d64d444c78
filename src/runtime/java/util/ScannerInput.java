package java.util;

import java.io.IOException;
import java.io.Reader;
import mjc.runtime.Machine;

/**
 * The text that a Scanner has yet to consume. Offsets count from the scanner's position, so they stay valid when more
 * is read. It is also the default delimiter, whitespace.
 */
final class ScannerInput implements Delimiter {
    static final int END = -1;

    /** Null once it is exhausted. */
    private Reader source;
    private char[] block = new char[1024];
    String text;
    int position;
    IOException lastFailure;

    ScannerInput(String text, Reader source) {
        this.text = text;
        this.source = source;
    }

    /** The character at that offset, or END. */
    int peek(int offset) {
        while (position + offset >= text.length()) {
            if (!readMore()) {
                return END;
            }
        }
        return Machine.charactersOf(text)[position + offset];
    }

    /** Returns false at the end of the input. */
    boolean readMore() {
        if (source == null) {
            return false;
        }
        if (block.length < text.length() - position) {
            block = new char[2 * block.length];
        }
        int count = END;
        try {
            count = source.read(block, 0, block.length);
        } catch (IOException failure) {
            lastFailure = failure;
        }
        if (count < 0) {
            source = null;
            return false;
        }
        text = text.substring(position).concat(new String(block, 0, count));
        position = 0;
        return true;
    }

    String slice(int start, int end) {
        return text.substring(position + start, position + end);
    }

    public int endOfLeadingMatch() {
        return endOfRun(0, true);
    }

    public int endOfToken(int start) {
        return endOfRun(start, false);
    }

    /** The offset of the first character from {@code offset} on that is not of the given kind. */
    private int endOfRun(int offset, boolean ofWhitespace) {
        do {
            char[] units = Machine.charactersOf(text);
            int index = position + offset;
            while (index < units.length && Character.isWhitespace((int) units[index]) == ofWhitespace) {
                index++;
            }
            offset = index - position;
        } while (position + offset == text.length() && readMore());
        return offset;
    }

    int endOfLine() {
        int offset = 0;
        while (!endsLine(peek(offset))) {
            offset++;
        }
        return offset;
    }

    private static boolean endsLine(int unit) {
        return unit < ' ' ? unit == '\n' || unit == '\r' || unit == END : unit == 0x85 || (unit | 1) == 0x2029;
    }
}
