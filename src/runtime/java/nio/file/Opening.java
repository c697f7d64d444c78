package java.nio.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import mjc.runtime.HostEntry;
import mjc.runtime.HostFiles;
import mjc.runtime.OpenFile;

/** Opens a file as its OpenOptions say. */
final class Opening {
    private Opening() {}

    static InputStream input(Path path, OpenOption[] options) throws IOException {
        for (OpenOption option : options) {
            if (option == StandardOpenOption.WRITE || option == StandardOpenOption.APPEND) {
                throw new UnsupportedOperationException("'" + option + "' not allowed");
            }
        }
        return open(path, HostFiles.READ, options).input();
    }

    static OutputStream output(Path path, OpenOption[] options) throws IOException {
        int mode = HostFiles.WRITE | (options.length == 0 ? HostFiles.CREATE | HostFiles.TRUNCATE : 0);
        for (OpenOption option : options) {
            if (option instanceof StandardOpenOption standard) {
                mode |= switch (standard) {
                    case READ -> throw new IllegalArgumentException("READ not allowed");
                    case APPEND -> HostFiles.APPEND;
                    case TRUNCATE_EXISTING -> HostFiles.TRUNCATE;
                    case CREATE -> HostFiles.CREATE;
                    case CREATE_NEW -> HostFiles.CREATE_NEW;
                    default -> 0;
                };
            }
        }
        if ((mode & HostFiles.APPEND) != 0 && (mode & HostFiles.TRUNCATE) != 0) {
            throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
        }
        return open(path, mode, options).output();
    }

    private static OpenFile open(Path path, int mode, OpenOption[] options) throws IOException {
        String name = HostPath.nameOf(path);
        boolean deletesOnClose = false;
        for (OpenOption option : options) {
            deletesOnClose |= option == StandardOpenOption.DELETE_ON_CLOSE;
            if (option == LinkOption.NOFOLLOW_LINKS && new HostEntry(name, false).kind == HostEntry.LINK) {
                FileErrors.check(HostFiles.LINK_LOOP, path);
            }
        }
        int handle = HostFiles.open(name, mode);
        if (handle == HostFiles.IS_FOLDER && mode == HostFiles.READ) {
            throw new IOException(HostFiles.reason(handle));
        }
        OpenFile file = new OpenFile(FileErrors.check(handle, path));
        if (deletesOnClose) {
            file.nameToDelete = name;
            HostFiles.deleteAtEnd(name);
        }
        return file;
    }
}
