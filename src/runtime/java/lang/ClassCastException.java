package java.lang;

/** An object is not an instance of the type it was cast to. */
public class ClassCastException extends RuntimeException {
    public ClassCastException() {}

    public ClassCastException(String message) {
        super(message);
    }
}
