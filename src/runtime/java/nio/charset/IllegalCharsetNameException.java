package java.nio.charset;

/** No character set could have the given name. */
public class IllegalCharsetNameException extends IllegalArgumentException {
    public IllegalCharsetNameException(String charsetName) {
        super(charsetName);
    }

    public String getCharsetName() {
        return getMessage();
    }
}
