package java.io;

import mjc.runtime.ConsoleInput;
import mjc.runtime.HostFiles;
import mjc.runtime.OpenFile;

/** Reads the bytes of a file. */
public class FileInputStream extends InputStream {
    private final InputStream source;

    public FileInputStream(String name) throws FileNotFoundException {
        this(new File(name));
    }

    public FileInputStream(File file) throws FileNotFoundException {
        source = OpenFile.named(file.getPath(), HostFiles.READ).input();
    }

    public FileInputStream(FileDescriptor descriptor) {
        source = descriptor == FileDescriptor.in ? new ConsoleInput() : OpenFile.closed().input();
    }

    public int read() throws IOException {
        return source.read();
    }

    public int read(byte[] buffer, int offset, int length) throws IOException {
        return source.read(buffer, offset, length);
    }

    public long skip(long count) throws IOException {
        return source.skip(count);
    }

    public int available() throws IOException {
        return source.available();
    }

    public void close() throws IOException {
        source.close();
    }
}
