package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import mjc.runtime.ConsoleOutput;
import mjc.runtime.Encoder;
import mjc.runtime.Encoding;
import mjc.runtime.Formatting;
import mjc.runtime.Machine;
import mjc.runtime.Utf8Encoder;

/** Prints values as text on a stream of bytes. It never throws an IOException, but remembers it for checkError. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable, Printing {
    private final boolean flushesAutomatically;
    /** Null for the default. */
    private Charset charset;
    /** Made when it is first needed. */
    private Encoder encoder;
    private boolean hasFailed;

    public PrintStream(OutputStream out) {
        this(out, false);
    }

    public PrintStream(OutputStream out, boolean autoFlush) {
        super(out);
        flushesAutomatically = autoFlush;
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush);
        this.charset = charset;
        encoder = Encoding.of(charset).encoder();
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charsetName) throws UnsupportedEncodingException {
        this(out, autoFlush, Encoding.named(charsetName));
    }

    public PrintStream(String name) throws FileNotFoundException {
        this(new FileOutputStream(name));
    }

    public PrintStream(String name, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), new File(name));
    }

    public PrintStream(String name, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), new File(name));
    }

    public PrintStream(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintStream(File file, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), file);
    }

    public PrintStream(File file, String charsetName) throws FileNotFoundException, UnsupportedEncodingException {
        this(Encoding.named(charsetName), file);
    }

    /** The character set comes first, so that a wrong one does not empty the file. */
    private PrintStream(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    public Charset charset() {
        return charset == null ? Charset.defaultCharset() : charset;
    }

    public void write(int value) {
        try {
            open().write(value);
            if (flushesAutomatically && value == '\n') {
                out.flush();
            }
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    public void write(byte[] bytes, int offset, int length) {
        try {
            open().write(bytes, offset, length);
            if (flushesAutomatically) {
                out.flush();
            }
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    public void println() {
        writeText("\n");
    }

    public PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        return format((Locale) null, format, arguments);
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        Formatting pieces = new Formatting(locale, format, arguments);
        while (pieces.hasNext()) {
            append(pieces.next());
        }
        return this;
    }

    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    public PrintStream append(CharSequence text, int start, int end) {
        return append(String.valueOf(text).substring(start, end));
    }

    public PrintStream append(char unit) {
        print(unit);
        return this;
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return hasFailed || out instanceof PrintStream inner && inner.checkError();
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
                super.close();
            }
        } catch (IOException failure) {
            hasFailed = true;
        }
        out = null;
    }

    private OutputStream open() throws IOException {
        Buffers.checkOpen(out != null);
        return out;
    }

    void writeText(String text) {
        try {
            OutputStream target = open();
            if (target instanceof ConsoleOutput console) {
                console.print(text);
                return;
            }
            if (encoder == null) {
                encoder = new Utf8Encoder();
            }
            encoder.add(Machine.charactersOf(text));
            encoder.drainTo(target);
            if (flushesAutomatically) {
                target.flush();
            }
        } catch (IOException failure) {
            hasFailed = true;
        }
    }
}
