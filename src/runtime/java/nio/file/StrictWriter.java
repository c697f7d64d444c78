package java.nio.file;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;
import mjc.runtime.Encoder;

/** The writers of Files throw at a character that they cannot encode, where those of java.io put a question mark. */
final class StrictWriter extends OutputStreamWriter {
    private final Encoder encoder;

    StrictWriter(OutputStream out, Encoder encoder) {
        super(out, encoder);
        this.encoder = encoder;
    }

    static void check(Encoder encoder) throws CharacterCodingException {
        int character = encoder.replaced;
        encoder.replaced = 0;
        if (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE) {
            throw new MalformedInputException(1);
        }
        if (character != 0) {
            throw new UnmappableCharacterException(Character.charCount(character));
        }
    }

    /** What follows the bad character is not written. */
    public void write(char[] text, int offset, int length) throws IOException {
        for (int index = offset; index < offset + length; index++) {
            super.write(text, index, 1);
            check(encoder);
        }
    }
}
