package java.nio.charset;

/** No character set has the given name. */
public class UnsupportedCharsetException extends IllegalArgumentException {
    public UnsupportedCharsetException(String charsetName) {
        super(charsetName);
    }

    public String getCharsetName() {
        return getMessage();
    }
}
