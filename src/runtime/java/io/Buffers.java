package java.io;

/** What the buffered streams agree on. The size shows: output appears when a buffer is full. */
final class Buffers {
    static final int DEFAULT_SIZE = 8192;

    private Buffers() {}

    static int checkSize(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        return size;
    }

    static void checkMark(boolean isOpen, int readLimit) throws IOException {
        if (readLimit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        checkOpen(isOpen);
    }

    static void checkOpen(boolean isOpen) throws IOException {
        if (!isOpen) {
            throw new IOException("Stream closed");
        }
    }
}
