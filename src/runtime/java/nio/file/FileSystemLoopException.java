package java.nio.file;

/** A link leads a walk back to a folder that it is in. */
public class FileSystemLoopException extends FileSystemException {
    public FileSystemLoopException(String file) {
        super(file);
    }
}
