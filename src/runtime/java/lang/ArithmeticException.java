package java.lang;

/** An arithmetic operation has no result, as when dividing an integer by zero. */
public class ArithmeticException extends RuntimeException {
    public ArithmeticException() {}

    public ArithmeticException(String message) {
        super(message);
    }
}
