package java.nio.file;

/** The system, or the limit on folders, forbids it. */
public class AccessDeniedException extends FileSystemException {
    public AccessDeniedException(String file) {
        super(file);
    }

    public AccessDeniedException(String file, String otherFile, String reason) {
        super(file, otherFile, reason);
    }
}
