package java.io;

/** The terminal, whatever the program has done to System.in and System.out. */
public abstract class Console implements Flushable {
    private final BufferedReader reader = new BufferedReader(new FileReader(FileDescriptor.in));
    private final PrintWriter writer = new PrintWriter(new FileOutputStream(FileDescriptor.out), true);

    protected Console() {}

    public Reader reader() {
        return reader;
    }

    public PrintWriter writer() {
        return writer;
    }

    public Console format(String format, Object... arguments) {
        writer.format(format, arguments);
        return this;
    }

    public Console printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public String readLine(String format, Object... arguments) {
        return format(format, arguments).readLine();
    }

    public String readLine() {
        try {
            return reader.readLine();
        } catch (IOException failure) {
            throw new IOError(failure);
        }
    }

    public void flush() {
        writer.flush();
    }
}
