package java.io;

import mjc.runtime.ConsoleOutput;
import mjc.runtime.HostFiles;
import mjc.runtime.OpenFile;

/** Writes bytes to a file, which it creates if need be. */
public class FileOutputStream extends OutputStream {
    private final OutputStream target;

    public FileOutputStream(String name) throws FileNotFoundException {
        this(new File(name), false);
    }

    public FileOutputStream(String name, boolean append) throws FileNotFoundException {
        this(new File(name), append);
    }

    public FileOutputStream(File file) throws FileNotFoundException {
        this(file, false);
    }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException {
        int mode = HostFiles.WRITE | HostFiles.CREATE | (append ? HostFiles.APPEND : HostFiles.TRUNCATE);
        target = OpenFile.named(file.getPath(), mode).output();
    }

    public FileOutputStream(FileDescriptor descriptor) {
        boolean isInput = descriptor == FileDescriptor.in;
        target = isInput ? OpenFile.closed().output() : new ConsoleOutput(descriptor == FileDescriptor.err);
    }

    public void write(int value) throws IOException {
        target.write(value);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        target.write(bytes, offset, length);
    }

    public void close() throws IOException {
        target.close();
    }
}
