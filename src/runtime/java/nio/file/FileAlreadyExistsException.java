package java.nio.file;

/** The name is taken. */
public class FileAlreadyExistsException extends FileSystemException {
    public FileAlreadyExistsException(String file) {
        super(file);
    }

    public FileAlreadyExistsException(String file, String otherFile, String reason) {
        super(file, otherFile, reason);
    }
}
