package java.io;

import mjc.runtime.HostFiles;
import mjc.runtime.OpenFile;

/** Reads and writes at any place in a file. */
public class RandomAccessFile implements DataReading, DataWriting, Closeable {
    private final OpenFile open;

    public RandomAccessFile(String name, String mode) throws FileNotFoundException {
        this(new File(name), mode);
    }

    public RandomAccessFile(File file, String mode) throws FileNotFoundException {
        open = OpenFile.named(file.getPath(), switch (mode) {
            case "r" -> HostFiles.READ;
            case "rw", "rws", "rwd" -> HostFiles.READ | HostFiles.WRITE | HostFiles.CREATE;
            default -> throw new IllegalArgumentException(
                    "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
        });
    }

    public int read() throws IOException {
        return open.read();
    }

    public int read(byte[] buffer) throws IOException {
        return open.read(buffer, 0, buffer.length);
    }

    public int read(byte[] buffer, int offset, int length) throws IOException {
        return open.read(buffer, offset, length);
    }

    /** Takes each byte for a character. */
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int next = read();
        for (; next >= 0 && next != '\n' && next != '\r'; next = read()) {
            line.append((char) next);
        }
        if (next == '\r') {
            long afterReturn = getFilePointer();
            if (read() != '\n') {
                seek(afterReturn);
            }
        }
        return next < 0 && line.length() == 0 ? null : line.toString();
    }

    public int skipBytes(int count) throws IOException {
        if (count <= 0) {
            return 0;
        }
        long start = getFilePointer();
        long end = Math.min(start + count, length());
        seek(end);
        return (int) (end - start);
    }

    public void write(int value) throws IOException {
        open.write(value);
    }

    public void write(byte[] bytes) throws IOException {
        open.write(bytes, 0, bytes.length);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        open.write(bytes, offset, length);
    }

    public long getFilePointer() throws IOException {
        return open.position();
    }

    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("Negative seek offset");
        }
        open.moveTo(position);
    }

    public long length() throws IOException {
        return open.size();
    }

    public void setLength(long length) throws IOException {
        open.resize(length);
        open.moveTo(Math.min(open.position(), length));
    }

    public void close() throws IOException {
        open.close();
    }
}
