package java.io;

/** Counts the lines that it reads, and turns every line ending into a line feed. */
public class LineNumberReader extends BufferedReader {
    private int lineNumber;
    private int lineNumberAtMark;
    /** A last line without an ending counts too, once the end is reached. */
    private boolean isWithinLine;

    public LineNumberReader(Reader in) {
        super(in);
    }

    public LineNumberReader(Reader in, int size) {
        super(in, size);
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public void setLineNumber(int lineNumber) {
        this.lineNumber = lineNumber;
    }

    public int read() throws IOException {
        int unit = super.read();
        skipsLineFeed = unit == '\r';
        boolean endsLine = unit == '\r' || unit == '\n';
        if (endsLine || unit < 0 && isWithinLine) {
            lineNumber++;
        }
        isWithinLine = !endsLine && unit >= 0;
        return endsLine ? '\n' : unit;
    }

    /** Leaves the line endings as they are. */
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        for (int index = offset; index < offset + count; index++) {
            boolean completesEnding = buffer[index] == '\n' && index > offset && buffer[index - 1] == '\r';
            isWithinLine = buffer[index] != '\r' && buffer[index] != '\n';
            if (!isWithinLine && !completesEnding) {
                lineNumber++;
            }
        }
        return count < 0 ? read() : count;
    }

    public String readLine() throws IOException {
        String line = super.readLine();
        if (line != null || isWithinLine) {
            lineNumber++;
        }
        isWithinLine = false;
        return line;
    }

    public void mark(int readLimit) throws IOException {
        super.mark(readLimit);
        lineNumberAtMark = lineNumber;
    }

    public void reset() throws IOException {
        super.reset();
        lineNumber = lineNumberAtMark;
    }
}
