package java.nio.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import mjc.runtime.HostEntry;
import mjc.runtime.HostFiles;

/** Copies and moves files as their CopyOptions say. Of a folder, a copy is an empty folder. */
final class Copying {
    private Copying() {}

    static void copy(Path source, Path target, CopyOption[] options) throws IOException {
        if (has(options, StandardCopyOption.ATOMIC_MOVE)) {
            throw new UnsupportedOperationException("Unsupported copy option: ATOMIC_MOVE");
        }
        Attributes original = Attributes.of(source, !has(options, LinkOption.NOFOLLOW_LINKS));
        if (!isSameEntry(source, target)) {
            duplicate(source, original, target, options);
            if (has(options, StandardCopyOption.COPY_ATTRIBUTES)) {
                copyAttributes(original.entry, target);
            }
        }
    }

    static long copy(InputStream in, Path target, CopyOption[] options) throws IOException {
        makeWay(target, options);
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            return in.transferTo(out);
        }
    }

    static void move(Path source, Path target, CopyOption[] options) throws IOException {
        if (has(options, StandardCopyOption.COPY_ATTRIBUTES)) {
            throw new UnsupportedOperationException("Unsupported option: COPY_ATTRIBUTES");
        }
        boolean isAtomic = has(options, StandardCopyOption.ATOMIC_MOVE);
        if (!isAtomic) {
            Attributes.of(source, false);
            if (!isSameEntry(source, target)) {
                makeWay(target, options);
            }
        }
        int result = HostFiles.rename(HostPath.nameOf(source), HostPath.nameOf(target));
        if (result != HostFiles.OTHER_DEVICE) {
            FileErrors.check(result, source, target);
        } else if (isAtomic) {
            throw new AtomicMoveNotSupportedException(source.toString(), target.toString(), HostFiles.reason(result));
        } else {
            moveByCopying(source, target, options);
        }
    }

    private static void moveByCopying(Path source, Path target, CopyOption[] options) throws IOException {
        Attributes original = Attributes.of(source, false);
        if (original.isDirectory() && Listing.of(source).length > 0) {
            throw new DirectoryNotEmptyException(source.toString());
        }
        duplicate(source, original, target, options);
        copyAttributes(original.entry, target);
        Files.delete(source);
    }

    private static void duplicate(Path source, Attributes original, Path target, CopyOption[] options)
            throws IOException {
        if (original.isSymbolicLink()) {
            throw new FileSystemException(source.toString(), target.toString(), "Links cannot be made");
        }
        if (original.isDirectory()) {
            makeWay(target, options);
            Files.createDirectory(target);
        } else {
            try (InputStream in = Files.newInputStream(source)) {
                copy(in, target, options);
            }
        }
    }

    private static void copyAttributes(HostEntry original, Path target) throws IOException {
        FileErrors.check(HostFiles.setModified(HostPath.nameOf(target), original.modified()), target);
        FileErrors.check(HostFiles.setReadOnly(HostPath.nameOf(target), original.isReadOnly()), target);
    }

    private static void makeWay(Path target, CopyOption[] options) throws IOException {
        if (new HostEntry(HostPath.nameOf(target), false).exists()) {
            if (!has(options, StandardCopyOption.REPLACE_EXISTING)) {
                throw new FileAlreadyExistsException(target.toString());
            }
            Files.delete(target);
        }
    }

    /** Whether making way at the target would delete the source. A link that is replaced takes nothing with it. */
    private static boolean isSameEntry(Path source, Path target) throws IOException {
        HostEntry entry = new HostEntry(HostPath.nameOf(target), false);
        if (entry.kind == HostEntry.LINK) {
            return entryOf(source).equals(entryOf(target));
        }
        boolean bothExist = entry.exists() && new HostEntry(HostPath.nameOf(source), true).exists();
        return bothExist && Files.isSameFile(source, target);
    }

    private static Path entryOf(Path path) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
    }

    private static boolean has(CopyOption[] options, CopyOption wanted) {
        for (CopyOption option : options) {
            if (option == wanted) {
                return true;
            }
        }
        return false;
    }
}
