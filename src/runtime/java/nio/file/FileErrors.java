package java.nio.file;

import mjc.runtime.HostFiles;

/** Turns the host's errors into the exceptions of this package. */
final class FileErrors {
    private FileErrors() {}

    /** Gives the result if it is no error. */
    static int check(int result, Path path) throws FileSystemException {
        return check(result, path, null);
    }

    static int check(int result, Path path, Path otherPath) throws FileSystemException {
        if (result >= 0) {
            return result;
        }
        String file = path.toString();
        String other = otherPath == null ? null : otherPath.toString();
        throw switch (result) {
            case HostFiles.NOT_FOUND -> new NoSuchFileException(file, other, null);
            case HostFiles.EXISTS -> new FileAlreadyExistsException(file, other, null);
            case HostFiles.DENIED -> new AccessDeniedException(file, other, null);
            case HostFiles.OUTSIDE -> new AccessDeniedException(file, other, HostFiles.reason(result));
            case HostFiles.NOT_EMPTY -> new DirectoryNotEmptyException(other == null ? file : other);
            default -> new FileSystemException(file, other, HostFiles.reason(result));
        };
    }
}
