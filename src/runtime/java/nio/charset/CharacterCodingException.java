package java.nio.charset;

import java.io.IOException;

/** Text and bytes could not be turned into each other. */
public class CharacterCodingException extends IOException {
    public CharacterCodingException() {}
}
