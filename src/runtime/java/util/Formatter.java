package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import mjc.runtime.Formatting;

/** Formats like printf, onto any Appendable. */
public final class Formatter implements Closeable, Flushable {
    private final Locale locale;
    private Appendable destination;
    private IOException lastFailure;

    public Formatter() {
        this(Locale.getDefault());
    }

    public Formatter(Locale locale) {
        this(new StringBuilder(), locale);
    }

    public Formatter(Appendable destination) {
        this(destination, Locale.getDefault());
    }

    public Formatter(PrintStream destination) {
        this((Appendable) destination);
    }

    public Formatter(OutputStream destination) {
        this(new OutputStreamWriter(destination));
    }

    public Formatter(Appendable destination, Locale locale) {
        this.destination = destination == null ? new StringBuilder() : destination;
        this.locale = locale;
    }

    public Locale locale() {
        return locale;
    }

    public IOException ioException() {
        return lastFailure;
    }

    public Appendable out() {
        if (destination == null) {
            throw new FormatterClosedException();
        }
        return destination;
    }

    public Formatter format(String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public Formatter format(Locale locale, String format, Object... arguments) {
        StringBuilder text = new StringBuilder();
        Formatting.append(text, locale, format, arguments);
        try {
            out().append(text);
        } catch (IOException failure) {
            lastFailure = failure;
        }
        return this;
    }

    public void flush() {
        try {
            if (out() instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException failure) {
            lastFailure = failure;
        }
    }

    public void close() {
        try {
            if (destination instanceof Closeable closeable) {
                closeable.close();
            }
        } catch (IOException failure) {
            lastFailure = failure;
        }
        destination = null;
    }

    public String toString() {
        return out().toString();
    }
}
