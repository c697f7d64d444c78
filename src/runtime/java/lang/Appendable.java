package java.lang;

import java.io.IOException;

/** Something to which text can be added. */
public interface Appendable {
    Appendable append(CharSequence text) throws IOException;

    Appendable append(CharSequence text, int start, int end) throws IOException;

    Appendable append(char character) throws IOException;
}
