package java.lang;

/** No pattern of a switch that should cover everything matched, or a record's accessor threw while it was matched. */
public final class MatchException extends RuntimeException {
    public MatchException(String message, Throwable cause) {
        super(message, cause);
    }
}
