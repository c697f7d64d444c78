package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import mjc.runtime.Encoding;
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

    public Formatter(OutputStream destination, String charsetName) throws UnsupportedEncodingException {
        this(destination, charsetName, Locale.getDefault());
    }

    public Formatter(OutputStream destination, String charsetName, Locale locale) throws UnsupportedEncodingException {
        this(destination, Encoding.named(charsetName), locale);
    }

    public Formatter(OutputStream destination, Charset charset, Locale locale) {
        this(new OutputStreamWriter(destination, charset), locale);
    }

    public Formatter(String name) throws FileNotFoundException {
        this(new FileOutputStream(name));
    }

    public Formatter(String name, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(name, charsetName, Locale.getDefault());
    }

    public Formatter(String name, String charsetName, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), new File(name), locale);
    }

    public Formatter(String name, Charset charset, Locale locale) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), new File(name), locale);
    }

    public Formatter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Formatter(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(file, charsetName, Locale.getDefault());
    }

    public Formatter(File file, String charsetName, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), file, locale);
    }

    public Formatter(File file, Charset charset, Locale locale) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), file, locale);
    }

    /** The character set comes first, so that a wrong one does not empty the file. */
    private Formatter(Charset charset, File file, Locale locale) throws FileNotFoundException {
        this(new FileOutputStream(file), charset, locale);
    }

    public Formatter(Appendable destination, Locale locale) {
        this.destination = destination == null ? new StringBuilder() : destination;
        this.locale = locale;
    }

    public Locale locale() {
        out();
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
        Appendable target = out();
        Formatting pieces = new Formatting(locale, format, arguments);
        while (pieces.hasNext()) {
            try {
                target.append(pieces.next());
            } catch (IOException failure) {
                lastFailure = failure;
            }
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
