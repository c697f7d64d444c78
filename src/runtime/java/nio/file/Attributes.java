package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import mjc.runtime.HostEntry;

/** The attributes of a file that exists. The host gives no key for it. */
final class Attributes implements BasicFileAttributes {
    final HostEntry entry;

    private Attributes(HostEntry entry) {
        this.entry = entry;
    }

    static Attributes of(Path path, boolean followsLink) throws IOException {
        HostEntry entry = new HostEntry(HostPath.nameOf(path), followsLink);
        FileErrors.check(entry.kind, path);
        return new Attributes(entry);
    }

    public FileTime lastModifiedTime() {
        return FileTime.fromMillis(entry.modified());
    }

    public FileTime lastAccessTime() {
        return FileTime.fromMillis(entry.accessed());
    }

    public FileTime creationTime() {
        return FileTime.fromMillis(entry.created());
    }

    public boolean isRegularFile() {
        return entry.kind == HostEntry.FILE;
    }

    public boolean isDirectory() {
        return entry.kind == HostEntry.FOLDER;
    }

    public boolean isSymbolicLink() {
        return entry.kind == HostEntry.LINK;
    }

    public boolean isOther() {
        return entry.kind == HostEntry.OTHER;
    }

    public long size() {
        return entry.size();
    }

    public Object fileKey() {
        return null;
    }
}
