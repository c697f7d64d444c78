package mjc.runtime;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A handle of the host. Nothing is buffered. */
public final class OpenFile {
    private static final int CLOSED = -1;
    private static final int FROM_START = 0;
    private static final int FROM_HERE = 1;
    private static final int FROM_END = 2;

    private final byte[] oneByte = new byte[1];
    private int handle;
    /** Null, or a file to delete on closing. */
    public String nameToDelete;

    public OpenFile(int handle) {
        this.handle = handle;
    }

    /** Every use of it fails. */
    public static OpenFile closed() {
        return new OpenFile(CLOSED);
    }

    /** Fails as the classes of java.io do. */
    public static OpenFile named(String name, int mode) throws FileNotFoundException {
        if (name.indexOf(0) >= 0) {
            throw new FileNotFoundException("Invalid file path");
        }
        int handle = HostFiles.open(name, mode);
        if (handle < 0) {
            throw new FileNotFoundException(name + " (" + HostFiles.reason(handle) + ")");
        }
        return new OpenFile(handle);
    }

    public int read() throws IOException {
        return check(Machine.fileRead(handle(), Machine.elementsOf(oneByte), 1)) == 0 ? -1 : oneByte[0] & 0xFF;
    }

    /** Reads less than the length only at the end of the file. */
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, buffer.length);
        int done = 0;
        for (int count = 1; done < length && count > 0; done += count) {
            count = check(Machine.fileRead(handle(), Machine.elementsOf(buffer) + offset + done, length - done));
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    public void write(int value) throws IOException {
        oneByte[0] = (byte) value;
        write(oneByte, 0, 1);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        for (int done = 0; done < length; ) {
            done += check(Machine.fileWrite(handle(), Machine.elementsOf(bytes) + offset + done, length - done));
        }
    }

    public long position() throws IOException {
        return seek(FROM_HERE, 0);
    }

    public void moveTo(long position) throws IOException {
        seek(FROM_START, position);
    }

    public long size() throws IOException {
        long position = position();
        long size = seek(FROM_END, 0);
        moveTo(position);
        return size;
    }

    public void resize(long size) throws IOException {
        check(Machine.fileResize(handle(), size));
    }

    public void close() throws IOException {
        if (handle != CLOSED) {
            int result = Machine.fileClose(handle);
            handle = CLOSED;
            if (nameToDelete != null) {
                HostFiles.delete(nameToDelete);
            }
            check(result);
        }
    }

    public InputStream input() {
        return new Input();
    }

    public OutputStream output() {
        return new Output();
    }

    private long seek(int origin, long offset) throws IOException {
        long position = Machine.fileSeek(handle(), origin, offset);
        return position < 0 ? check((int) position) : position;
    }

    private int handle() throws IOException {
        if (handle == CLOSED) {
            throw new IOException("Stream Closed");
        }
        return handle;
    }

    private static int check(int result) throws IOException {
        if (result < 0) {
            throw new IOException(HostFiles.reason(result));
        }
        return result;
    }

    private final class Input extends InputStream {
        public int read() throws IOException {
            return OpenFile.this.read();
        }

        public int read(byte[] buffer, int offset, int length) throws IOException {
            return OpenFile.this.read(buffer, offset, length);
        }

        /** It may go backward, or past the end. */
        public long skip(long count) throws IOException {
            seek(FROM_HERE, count);
            return count;
        }

        public int available() throws IOException {
            return (int) Math.max(0, Math.min(size() - position(), Integer.MAX_VALUE));
        }

        public void close() throws IOException {
            OpenFile.this.close();
        }
    }

    private final class Output extends OutputStream {
        public void write(int value) throws IOException {
            OpenFile.this.write(value);
        }

        public void write(byte[] bytes, int offset, int length) throws IOException {
            OpenFile.this.write(bytes, offset, length);
        }

        public void close() throws IOException {
            OpenFile.this.close();
        }
    }
}
