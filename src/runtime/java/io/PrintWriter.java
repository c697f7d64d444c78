package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import mjc.runtime.Encoding;
import mjc.runtime.Formatting;

/** Prints values as text on a writer. It never throws an IOException, but remembers it for checkError. */
public class PrintWriter extends Writer implements Printing {
    protected Writer out;
    private final boolean flushesAutomatically;
    private boolean hasFailed;
    /** What it writes to in the end, if that is a stream. A PrintStream keeps its failures to itself. */
    private OutputStream stream;

    public PrintWriter(Writer out) {
        this(out, false);
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        this.out = out;
        flushesAutomatically = autoFlush;
    }

    public PrintWriter(OutputStream out) {
        this(out, false);
    }

    public PrintWriter(OutputStream out, boolean autoFlush) {
        this(new BufferedWriter(new OutputStreamWriter(out)), autoFlush);
        stream = out;
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)), autoFlush);
        stream = out;
    }

    public PrintWriter(String name) throws FileNotFoundException {
        this(new FileOutputStream(name));
    }

    public PrintWriter(String name, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), new File(name));
    }

    public PrintWriter(String name, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), new File(name));
    }

    public PrintWriter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintWriter(File file, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), file);
    }

    public PrintWriter(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), file);
    }

    /** The character set comes first, so that a wrong one does not empty the file. */
    private PrintWriter(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    public void write(int unit) {
        try {
            open().write(unit);
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    public void write(char[] text, int offset, int length) {
        try {
            open().write(text, offset, length);
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    public void write(String text, int offset, int length) {
        try {
            open().write(text, offset, length);
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    public void write(char[] text) {
        write(text, 0, text.length);
    }

    public void write(String text) {
        write(text, 0, text.length());
    }

    public void println() {
        try {
            open().write("\n");
        } catch (IOException failure) {
            hasFailed = true;
        }
        flushIfAutomatic();
    }

    public PrintWriter printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintWriter format(String format, Object... arguments) {
        return format((Locale) null, format, arguments);
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        Formatting pieces = new Formatting(locale, format, arguments);
        while (pieces.hasNext()) {
            append(pieces.next());
        }
        flushIfAutomatic();
        return this;
    }

    public PrintWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    public PrintWriter append(CharSequence text, int start, int end) {
        return append(String.valueOf(text).substring(start, end));
    }

    public PrintWriter append(char unit) {
        write(unit);
        return this;
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return hasFailed || out instanceof PrintWriter writer && writer.checkError()
                || stream instanceof PrintStream printer && printer.checkError();
    }

    protected void setError() {
        hasFailed = true;
    }

    protected void clearError() {
        hasFailed = false;
    }

    public void flush() {
        try {
            open().flush();
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    public void close() {
        try {
            if (out != null) {
                out.close();
                out = null;
            }
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    private Writer open() throws IOException {
        Buffers.checkOpen(out != null);
        return out;
    }

    private void flushIfAutomatic() {
        if (flushesAutomatically) {
            flush();
        }
    }
}
