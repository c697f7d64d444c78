package java.nio.file;

import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import mjc.runtime.HostFiles;

/** The entries that a folder had when it was opened, in the order of their names. */
final class Listing implements DirectoryStream<Path>, Iterator<Path> {
    private final Path[] entries;
    private final DirectoryStream.Filter<? super Path> filter;
    private int position;
    /** The filter has accepted the entry at the position. */
    private boolean isAccepted;
    private boolean isTaken;
    private boolean isClosed;

    Listing(Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
        entries = of(folder);
        this.filter = filter;
    }

    static Path[] of(Path folder) throws IOException {
        HostFiles.Answer answer = HostFiles.list(HostPath.nameOf(folder));
        if (answer.error == HostFiles.NOT_FOLDER) {
            throw new NotDirectoryException(folder.toString());
        }
        FileErrors.check(answer.error, folder);
        String[] names = answer.items();
        Path[] entries = new Path[names.length];
        for (int index = 0; index < names.length; index++) {
            entries[index] = folder.resolve(names[index]);
        }
        return entries;
    }

    public Iterator<Path> iterator() {
        if (isClosed || isTaken) {
            throw new IllegalStateException(isClosed ? "Directory stream is closed" : "Iterator already obtained");
        }
        isTaken = true;
        return this;
    }

    public boolean hasNext() {
        while (!isAccepted && !isClosed && position < entries.length) {
            try {
                isAccepted = filter.accept(entries[position]);
            } catch (IOException failure) {
                throw new DirectoryIteratorException(failure);
            }
            position += isAccepted ? 0 : 1;
        }
        return isAccepted;
    }

    public Path next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        isAccepted = false;
        return entries[position++];
    }

    public void close() {
        isClosed = true;
    }
}
