package java.io;

/** Names one of the three standard streams, as in {@code new FileOutputStream(FileDescriptor.out)}. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor();
    public static final FileDescriptor out = new FileDescriptor();
    public static final FileDescriptor err = new FileDescriptor();

    private FileDescriptor() {}
}
