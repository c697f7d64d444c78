package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import mjc.runtime.Encoder;
import mjc.runtime.Encoding;
import mjc.runtime.Formatting;
import mjc.runtime.Machine;

/** Prints values as text on a stream of bytes. It never throws an IOException, but remembers it for checkError. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean flushesAutomatically;
    private final Encoder encoder;
    private boolean hasFailed;

    public PrintStream(OutputStream out) {
        this(out, false, Encoding.UTF_8);
    }

    public PrintStream(OutputStream out, boolean autoFlush) {
        this(out, autoFlush, Encoding.UTF_8);
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush, Encoding.of(charset));
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charsetName) throws UnsupportedEncodingException {
        this(out, autoFlush, Encoding.named(charsetName));
    }

    private PrintStream(OutputStream out, boolean autoFlush, int encoding) {
        super(out);
        flushesAutomatically = autoFlush;
        encoder = new Encoder(encoding);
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

    public void print(boolean value) {
        writeText(String.valueOf(value));
    }

    public void print(char value) {
        writeText(String.valueOf(value));
    }

    public void print(int value) {
        writeText(String.valueOf(value));
    }

    public void print(long value) {
        writeText(String.valueOf(value));
    }

    public void print(float value) {
        writeText(String.valueOf(value));
    }

    public void print(double value) {
        writeText(String.valueOf(value));
    }

    public void print(char[] value) {
        writeText(String.valueOf(value));
    }

    public void print(String value) {
        writeText(String.valueOf(value));
    }

    public void print(Object value) {
        writeText(String.valueOf(value));
    }

    public void println() {
        writeText("\n");
    }

    public void println(boolean value) {
        print(value);
        writeText("\n");
    }

    public void println(char value) {
        print(value);
        writeText("\n");
    }

    public void println(int value) {
        print(value);
        writeText("\n");
    }

    public void println(long value) {
        print(value);
        writeText("\n");
    }

    public void println(float value) {
        print(value);
        writeText("\n");
    }

    public void println(double value) {
        print(value);
        writeText("\n");
    }

    public void println(char[] value) {
        print(value);
        writeText("\n");
    }

    public void println(String value) {
        print(value);
        writeText("\n");
    }

    public void println(Object value) {
        print(String.valueOf(value));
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
        StringBuilder text = new StringBuilder();
        try {
            Formatting.append(text, locale, format, arguments);
        } finally {
            writeText(text.toString());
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
        return hasFailed;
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
                out.flush();
                out.close();
                out = null;
            }
        } catch (IOException failure) {
            hasFailed = true;
        }
    }

    private OutputStream open() throws IOException {
        Buffers.checkOpen(out != null);
        return out;
    }

    private void writeText(String text) {
        try {
            OutputStream target = open();
            for (char unit : Machine.charactersOf(text)) {
                encoder.write(unit, target);
            }
            if (flushesAutomatically) {
                target.flush();
            }
        } catch (IOException failure) {
            hasFailed = true;
        }
    }
}
