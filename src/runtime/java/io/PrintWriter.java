package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import mjc.runtime.Formatting;

/** Prints values as text on a writer. It never throws an IOException, but remembers it for checkError. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean flushesAutomatically;
    private boolean hasFailed;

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
    }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)), autoFlush);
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

    public void print(boolean value) {
        write(String.valueOf(value));
    }

    public void print(char value) {
        write(String.valueOf(value));
    }

    public void print(int value) {
        write(String.valueOf(value));
    }

    public void print(long value) {
        write(String.valueOf(value));
    }

    public void print(float value) {
        write(String.valueOf(value));
    }

    public void print(double value) {
        write(String.valueOf(value));
    }

    public void print(char[] value) {
        write(String.valueOf(value));
    }

    public void print(String value) {
        write(String.valueOf(value));
    }

    public void print(Object value) {
        write(String.valueOf(value));
    }

    public void println() {
        write("\n");
        flushIfAutomatic();
    }

    public void println(boolean value) {
        print(value);
        println();
    }

    public void println(char value) {
        print(value);
        println();
    }

    public void println(int value) {
        print(value);
        println();
    }

    public void println(long value) {
        print(value);
        println();
    }

    public void println(float value) {
        print(value);
        println();
    }

    public void println(double value) {
        print(value);
        println();
    }

    public void println(char[] value) {
        print(value);
        println();
    }

    public void println(String value) {
        print(value);
        println();
    }

    public void println(Object value) {
        print(String.valueOf(value));
        println();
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
        StringBuilder text = new StringBuilder();
        try {
            Formatting.append(text, locale, format, arguments);
        } finally {
            write(text.toString());
        }
        flushIfAutomatic();
        return this;
    }

    public PrintWriter append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    public PrintWriter append(CharSequence text, int start, int end) {
        return append(String.valueOf(text).substring(start, end));
    }

    public PrintWriter append(char unit) {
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
