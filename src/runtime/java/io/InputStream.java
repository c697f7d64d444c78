package java.io;

import mjc.runtime.Ranges;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    public InputStream() {}

    public static InputStream nullInputStream() {
        return new BufferedInputStream(new ByteArrayInputStream(new byte[0]), 1) {
            public boolean markSupported() {
                return false;
            }
        };
    }

    public abstract int read() throws IOException;

    public int read(byte[] buffer) throws IOException {
        return read(buffer, 0, buffer.length);
    }

    public int read(byte[] buffer, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, buffer.length);
        for (int count = 0; count < length; count++) {
            int value = read();
            if (value < 0) {
                return count == 0 ? -1 : count;
            }
            buffer[offset + count] = (byte) value;
        }
        return length;
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public byte[] readNBytes(int length) throws IOException {
        if (length < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        copyTo(bytes, length);
        return bytes.toByteArray();
    }

    public int readNBytes(byte[] buffer, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, buffer.length);
        int done = 0;
        for (int count; done < length && (count = read(buffer, offset + done, length - done)) >= 0; ) {
            done += count;
        }
        return done;
    }

    public long transferTo(OutputStream out) throws IOException {
        return copyTo(out, Long.MAX_VALUE);
    }

    public long skip(long count) throws IOException {
        return copyTo(OutputStream.nullOutputStream(), count);
    }

    public void skipNBytes(long count) throws IOException {
        while (count > 0) {
            long skipped = skip(count);
            if (skipped == 0 && read() < 0) {
                throw new EOFException();
            }
            count -= Math.max(skipped, 1);
        }
    }

    public int available() throws IOException {
        return 0;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    public void close() throws IOException {}

    private long copyTo(OutputStream out, long limit) throws IOException {
        byte[] block = new byte[1024];
        long total = 0;
        while (total < limit) {
            int count = read(block, 0, (int) Math.min(block.length, limit - total));
            if (count < 0) {
                break;
            }
            out.write(block, 0, count);
            total += count;
        }
        return total;
    }
}
