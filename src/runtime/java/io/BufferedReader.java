package java.io;

import java.util.Objects;
import java.util.stream.Stream;
import mjc.runtime.Machine;
import mjc.runtime.Ranges;

/** Reads ahead in another reader, and splits what it reads into lines. */
public class BufferedReader extends Reader {
    private static final int NO_MARK = -1;

    private Reader in;
    private char[] text;
    private int position;
    private int end;
    private int mark = NO_MARK;
    /** A line ended in a carriage return, so a line feed that comes next belongs to it. */
    boolean skipsLineFeed;
    private boolean skippedLineFeedAtMark;

    public BufferedReader(Reader in) {
        this(in, Buffers.DEFAULT_SIZE);
    }

    public BufferedReader(Reader in, int size) {
        this.in = Objects.requireNonNull(in);
        text = new char[Buffers.checkSize(size)];
    }

    public int read() throws IOException {
        return fill() ? text[position++] : -1;
    }

    /** Waits for the first character only. */
    public int read(char[] buffer, int offset, int length) throws IOException {
        Buffers.checkOpen(in != null);
        Ranges.checkSlice(offset, length, buffer.length);
        int done = 0;
        while (done < length && (done == 0 || in.ready()) && fill()) {
            int count = Math.min(length - done, end - position);
            Machine.copyElements(text, position, buffer, offset + done, count);
            position += count;
            done += count;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    public String readLine() throws IOException {
        StringBuilder line = null;
        while (fill()) {
            int start = position;
            int stop = start;
            while (stop < end && text[stop] != '\n' && text[stop] != '\r') {
                stop++;
            }
            if (line == null) {
                line = new StringBuilder(stop - start);
            }
            line.append(text, start, stop - start);
            position = stop;
            if (stop < end) {
                skipsLineFeed = text[position++] == '\r';
                break;
            }
        }
        return line == null ? null : line.toString();
    }

    public Stream<String> lines() {
        return Stream.generate(this::readLineUnchecked).takeWhile(Objects::nonNull);
    }

    public boolean ready() throws IOException {
        Buffers.checkOpen(in != null);
        // The line feed that completes the last line's ending is not something to read.
        if (skipsLineFeed && (position < end || in.ready() && readBlock() && position < end)) {
            skipLineFeed();
        }
        return position < end || in.ready();
    }

    public boolean markSupported() {
        return true;
    }

    public void mark(int readLimit) throws IOException {
        Buffers.checkMark(in != null, readLimit);
        mark = position;
        skippedLineFeedAtMark = skipsLineFeed;
    }

    public void reset() throws IOException {
        Buffers.checkOpen(in != null);
        if (mark == NO_MARK) {
            throw new IOException("Stream not marked");
        }
        position = mark;
        skipsLineFeed = skippedLineFeedAtMark;
    }

    public void close() throws IOException {
        if (in != null) {
            in.close();
            in = null;
        }
    }

    private String readLineUnchecked() {
        try {
            return readLine();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns false at the end of the input. */
    private boolean fill() throws IOException {
        Buffers.checkOpen(in != null);
        while (position == end || skipsLineFeed) {
            if (position < end) {
                skipLineFeed();
            } else if (!readBlock()) {
                return false;
            }
        }
        return true;
    }

    private void skipLineFeed() {
        position += text[position] == '\n' ? 1 : 0;
        skipsLineFeed = false;
    }

    /** What was read since the mark is kept. */
    private boolean readBlock() throws IOException {
        if (mark == NO_MARK) {
            position = 0;
            end = 0;
        } else if (end == text.length) {
            char[] kept = new char[Math.max(text.length, 2 * (end - mark))];
            Machine.copyElements(text, mark, kept, 0, end - mark);
            text = kept;
            end -= mark;
            position = end;
            mark = 0;
        }
        int count = in.read(text, end, text.length - end);
        Ranges.checkSlice(end, Math.max(count, 0), text.length);
        end += Math.max(count, 0);
        return count >= 0;
    }
}
