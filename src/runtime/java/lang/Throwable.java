package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import mjc.runtime.Backtrace;
import mjc.runtime.Concatenation;
import mjc.runtime.Fatal;
import mjc.runtime.Machine;
import mjc.runtime.StandardOut;
import mjc.runtime.Types;

public class Throwable implements java.io.Serializable {
    private final String message;
    private Throwable cause;
    private boolean isCauseSet;
    /** Null while there are none. */
    private Throwable[] suppressed;
    private boolean ignoresSuppressed;
    private boolean hasNoBacktrace;
    /** The backtrace as captured, and as text once that is asked for. */
    int[] calls;
    private String[] frames;
    /** The report that has shown this exception already, by which a cycle of causes is noticed. */
    private Concatenation shownIn;
    /** The same for the brief report of a stock machine. */
    private boolean isBeingShown;

    public Throwable() {
        this.message = null;
        fillInStackTrace();
    }

    public Throwable(String message) {
        this.message = message;
        fillInStackTrace();
    }

    public Throwable(String message, Throwable cause) {
        this(message, cause, true, true);
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause, true, true);
    }

    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
        this.message = message;
        this.cause = cause;
        isCauseSet = true;
        ignoresSuppressed = !enableSuppression;
        hasNoBacktrace = !writableStackTrace;
        if (writableStackTrace) fillInStackTrace();
    }

    public String getMessage() {
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public Throwable getCause() {
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        if (isCauseSet) {
            String refused = cause == null ? "a null" : cause.toString();
            throw new IllegalStateException("Can't overwrite cause with " + refused, this);
        }
        if (cause == this) throw new IllegalArgumentException("Self-causation not permitted", this);
        this.cause = cause;
        isCauseSet = true;
        return this;
    }

    public final void addSuppressed(Throwable exception) {
        if (exception == this) throw new IllegalArgumentException("Self-suppression not permitted", exception);
        if (exception == null) throw new NullPointerException("Cannot suppress a null exception.");
        if (ignoresSuppressed) return;
        suppressed = copyOfSuppressed(1);
        suppressed[suppressed.length - 1] = exception;
    }

    public final Throwable[] getSuppressed() {
        return copyOfSuppressed(0);
    }

    public Throwable fillInStackTrace() {
        if (!hasNoBacktrace) {
            calls = Backtrace.capture();
            frames = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        StackTraceElement[] elements = new StackTraceElement[frames().length];
        for (int index = 0; index < elements.length; index++) elements[index] = StackTraceElement.parse(frames[index]);
        return elements;
    }

    public void setStackTrace(StackTraceElement[] elements) {
        String[] texts = new String[elements.length];
        for (int index = 0; index < texts.length; index++) texts[index] = elements[index].toString();
        if (!hasNoBacktrace) frames = texts;
    }

    @Override
    public String toString() {
        String name = Types.stringAt(Machine.nameOf(Machine.descriptorOf(this)));
        String message = getLocalizedMessage();
        return message == null ? name : name + ": " + message;
    }

    public void printStackTrace() {
        if (Machine.isStock()) printBriefly(0, Machine.text(""));
        else StandardOut.printError(report());
    }

    public void printStackTrace(PrintStream stream) {
        stream.print(report());
    }

    public void printStackTrace(PrintWriter writer) {
        writer.print(report());
    }

    private Throwable[] copyOfSuppressed(int room) {
        int count = suppressed == null ? 0 : suppressed.length;
        Throwable[] copy = new Throwable[count + room];
        if (count > 0) Machine.copyElements(suppressed, 0, copy, 0, count);
        return copy;
    }

    private String[] frames() {
        if (frames == null) frames = Backtrace.frames(calls, this);
        return frames;
    }

    /** The report without frames, in a fifth of the code. The caption is a text in the code. */
    private void printBriefly(int indent, int caption) {
        for (int tabs = 0; tabs < indent; tabs++) Machine.putErrorChar('\t');
        Fatal.print(caption);
        if (isBeingShown) Fatal.print(Machine.text("[CIRCULAR REFERENCE: "));
        Fatal.beingShown = this;
        Fatal.print(toString());
        Fatal.print(isBeingShown ? Machine.text("]\n") : Machine.text("\n"));
        if (isBeingShown) return;
        isBeingShown = true;
        if (suppressed != null) {
            for (Throwable other : suppressed) other.printBriefly(indent + 1, Machine.text("Suppressed: "));
        }
        Throwable cause = getCause();
        if (cause != null) cause.printBriefly(indent, Machine.text("Caused by: "));
        isBeingShown = false;
    }

    private String report() {
        Concatenation report = new Concatenation();
        addTo(report, "", "", new String[0]);
        return report.finish();
    }

    /** The frames that this exception shares with the one that encloses it are counted, not repeated. */
    private void addTo(Concatenation report, String indent, String caption, String[] enclosing) {
        report.add(indent).add(caption);
        if (shownIn == report) {
            report.add("[CIRCULAR REFERENCE: ").add(toString()).add("]\n");
            return;
        }
        shownIn = report;
        report.add(toString()).add('\n');
        String[] own = frames();
        int shared = 0;
        while (shared < own.length && shared < enclosing.length
                && Backtrace.startsWith(own[own.length - 1 - shared], enclosing[enclosing.length - 1 - shared])) {
            shared++;
        }
        for (int index = 0; index < own.length - shared; index++) {
            report.add(indent).add("\tat ").add(own[index]).add('\n');
        }
        if (shared > 0) report.add(indent).add("\t... ").add(shared).add(" more\n");
        if (suppressed != null) {
            for (Throwable other : suppressed) other.addTo(report, indent + "\t", "Suppressed: ", own);
        }
        Throwable cause = getCause();
        if (cause != null) cause.addTo(report, indent, "Caused by: ", own);
    }
}
