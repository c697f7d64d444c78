package java.lang;

import mjc.runtime.Backtrace;

/** An object was needed where there was null. */
public class NullPointerException extends RuntimeException {
    public NullPointerException() {}

    public NullPointerException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        String given = super.getMessage();
        return given != null || calls == null ? given : Backtrace.note(calls);
    }
}
