package java.io;

/** Input or output failed where no IOException can be thrown. */
public class IOError extends Error {
    public IOError(Throwable cause) {
        super(cause);
    }
}
