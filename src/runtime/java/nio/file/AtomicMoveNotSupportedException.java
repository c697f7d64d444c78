package java.nio.file;

/** The move would take a copy and a deletion. */
public class AtomicMoveNotSupportedException extends FileSystemException {
    public AtomicMoveNotSupportedException(String file, String otherFile, String reason) {
        super(file, otherFile, reason);
    }
}
