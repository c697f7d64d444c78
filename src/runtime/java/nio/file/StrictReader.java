package java.nio.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.MalformedInputException;
import mjc.runtime.Decoder;

/** The readers of Files throw at bytes that are no text, where those of java.io put U+FFFD. For a BufferedReader. */
final class StrictReader extends InputStreamReader {
    private final Decoder decoder;

    StrictReader(InputStream in, Decoder decoder) {
        super(in, decoder);
        this.decoder = decoder;
    }

    static void check(Decoder decoder) throws MalformedInputException {
        if (decoder.malformedLength > 0) {
            throw new MalformedInputException(decoder.malformedLength);
        }
    }

    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        check(decoder);
        return count;
    }
}
