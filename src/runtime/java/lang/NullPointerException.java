package java.lang;

import mjc.runtime.Machine;

/** An object was needed where there was null. */
public class NullPointerException extends RuntimeException {
    public NullPointerException() {}

    public NullPointerException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        String given = super.getMessage();
        return given != null || calls == null ? given : Machine.note(calls);
    }
}
