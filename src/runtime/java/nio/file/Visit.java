package java.nio.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** One file that a walk has reached, with the way there. A folder comes before what it holds. */
final class Visit {
    final Path path;
    final Attributes attributes;
    /** Null at the start of the walk. */
    private final Visit parent;
    private final int levelsLeft;
    private final boolean followsLinks;
    /** Null unless it is a folder that the walk enters. */
    private final Path[] entries;
    private int entriesDone;

    private Visit(Path path, Visit parent, int levelsLeft, boolean followsLinks) throws IOException {
        this.path = path;
        this.parent = parent;
        this.levelsLeft = levelsLeft;
        this.followsLinks = followsLinks;
        // A link that leads nowhere is visited as a link.
        attributes = Attributes.of(path, followsLinks && Files.exists(path));
        entries = levelsLeft > 0 && attributes.isDirectory() ? Listing.of(path) : null;
        for (Visit outer = parent; followsLinks && entries != null && outer != null; outer = outer.parent) {
            if (Files.isSameFile(outer.path, path)) {
                throw new FileSystemLoopException(path.toString());
            }
        }
    }

    /** Each folder is read only when the stream gets to it. */
    static Stream<Visit> stream(Path start, int maxDepth, boolean followsLinks) throws IOException {
        Visit first = new Visit(start, null, checkDepth(maxDepth), followsLinks);
        return Stream.iterate(first, visit -> visit != null, Visit::following);
    }

    static void walk(Path start, int maxDepth, boolean followsLinks, FileVisitor<? super Path> visitor)
            throws IOException {
        walk(start, null, checkDepth(maxDepth), followsLinks, visitor);
    }

    private static FileVisitResult walk(Path path, Visit parent, int levelsLeft, boolean followsLinks,
            FileVisitor<? super Path> visitor) throws IOException {
        Visit visit;
        try {
            visit = new Visit(path, parent, levelsLeft, followsLinks);
        } catch (IOException failure) {
            return visitor.visitFileFailed(path, failure);
        }
        if (visit.entries == null) {
            return visitor.visitFile(path, visit.attributes);
        }
        FileVisitResult result = visitor.preVisitDirectory(path, visit.attributes);
        if (!result.equals(FileVisitResult.CONTINUE)) {
            return result;
        }
        for (Path entry : visit.entries) {
            result = walk(entry, visit, levelsLeft - 1, followsLinks, visitor);
            if (result.equals(FileVisitResult.TERMINATE)) {
                return result;
            }
            if (result == FileVisitResult.SKIP_SIBLINGS) {
                break;
            }
        }
        result = visitor.postVisitDirectory(path, null);
        return result == FileVisitResult.SKIP_SIBLINGS ? FileVisitResult.CONTINUE : result;
    }

    /** Null at the end of the walk. */
    private Visit following() {
        Visit folder = this;
        while (folder != null && (folder.entries == null || folder.entriesDone == folder.entries.length)) {
            folder = folder.parent;
        }
        if (folder == null) {
            return null;
        }
        try {
            return new Visit(folder.entries[folder.entriesDone++], folder, folder.levelsLeft - 1, followsLinks);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static int checkDepth(int maxDepth) {
        if (maxDepth < 0) {
            throw new IllegalArgumentException("'maxDepth' is negative");
        }
        return maxDepth;
    }
}
