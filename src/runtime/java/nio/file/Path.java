package java.nio.file;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** The name of a file, as a root and a row of parts. The empty path has one part, and stands for the working folder. */
public interface Path extends Comparable<Path>, Iterable<Path> {
    static Path of(String first, String... more) {
        String joined = first;
        for (String part : more) {
            joined = joined.isEmpty() || part.isEmpty() ? joined.concat(part) : joined + '/' + part;
        }
        return HostPath.parse(joined);
    }

    boolean isAbsolute();

    Path getRoot();

    Path getFileName();

    Path getParent();

    int getNameCount();

    Path getName(int index);

    Path subpath(int begin, int end);

    boolean startsWith(Path other);

    boolean endsWith(Path other);

    Path normalize();

    Path resolve(Path other);

    Path relativize(Path other);

    Path toAbsolutePath();

    Path toRealPath(LinkOption... options) throws IOException;

    int compareTo(Path other);

    default FileSystem getFileSystem() {
        return FileSystems.getDefault();
    }

    default boolean startsWith(String other) {
        return startsWith(of(other));
    }

    default boolean endsWith(String other) {
        return endsWith(of(other));
    }

    default Path resolve(String other) {
        return resolve(of(other));
    }

    default Path resolve(String first, String... more) {
        Path path = resolve(first);
        for (String other : more) {
            path = path.resolve(other);
        }
        return path;
    }

    default Path resolve(Path first, Path... more) {
        Path path = resolve(first);
        for (Path other : more) {
            path = path.resolve(other);
        }
        return path;
    }

    default Path resolveSibling(Path other) {
        Path parent = getParent();
        return parent == null ? other : parent.resolve(other);
    }

    default Path resolveSibling(String other) {
        return resolveSibling(of(other));
    }

    default File toFile() {
        return new File(toString());
    }

    default Iterator<Path> iterator() {
        List<Path> parts = new ArrayList<>();
        for (int index = 0; index < getNameCount(); index++) {
            parts.add(getName(index));
        }
        return Collections.unmodifiableList(parts).iterator();
    }
}
