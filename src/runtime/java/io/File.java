package java.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import mjc.runtime.HostEntry;
import mjc.runtime.HostFiles;
import mjc.runtime.PathNames;
import mjc.runtime.TemporaryNames;

/** The name of a file or folder, which need not exist. Most methods answer a failure with false, 0 or null. */
public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = PathNames.separator();
    public static final String separator = String.valueOf(separatorChar);
    public static final char pathSeparatorChar = PathNames.isWindows() ? ';' : ':';
    public static final String pathSeparator = String.valueOf(pathSeparatorChar);

    private final String name;

    public File(String name) {
        this.name = PathNames.tidy(name);
    }

    /** An empty parent stands for the root. */
    public File(String parent, String child) {
        this(parent == null ? child : parent.concat(separator).concat(withoutSeparators(child)));
    }

    public File(File parent, String child) {
        this(parent == null ? null : parent.name, child);
    }

    private static String withoutSeparators(String child) {
        int start = 0;
        while (start < child.length() && (child.charAt(start) == '/' || child.charAt(start) == separatorChar)) {
            start++;
        }
        return child.substring(start);
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(prefix, suffix, null);
    }

    public static File createTempFile(String prefix, String suffix, File folder) throws IOException {
        if (prefix.length() < 3) {
            throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3");
        }
        while (true) {
            String drawn = TemporaryNames.draw(new File(prefix).getName(), suffix == null ? ".tmp" : suffix);
            File file = new File(folder == null ? HostFiles.temporaryFolder() : folder.name, drawn);
            if (!file.getName().equals(drawn)) {
                throw new IOException("Unable to create temporary file, " + file);
            }
            if (file.createNewFile()) {
                return file;
            }
        }
    }

    // The name.

    public String getPath() {
        return name;
    }

    public String getName() {
        return PathNames.lastPart(name);
    }

    public String getParent() {
        return PathNames.parent(name);
    }

    public File getParentFile() {
        String parent = getParent();
        return parent == null ? null : new File(parent);
    }

    public boolean isAbsolute() {
        return PathNames.isAbsolute(name);
    }

    public String getAbsolutePath() {
        return PathNames.absolute(name);
    }

    public File getAbsoluteFile() {
        return new File(getAbsolutePath());
    }

    /** The host resolves as much of the name as exists. In the rest, a {@code ..} cancels the part before it. */
    public String getCanonicalPath() throws IOException {
        File absolute = getAbsoluteFile();
        HostFiles.Answer real = HostFiles.realName(absolute.name);
        if (real.error == 0) {
            return real.text();
        }
        File parent = absolute.getParentFile();
        if (parent == null || real.error != HostFiles.NOT_FOUND && real.error != HostFiles.NOT_FOLDER) {
            throw failure(real.error);
        }
        String folder = parent.getCanonicalPath();
        return switch (absolute.getName()) {
            case "." -> folder;
            case ".." -> Objects.toString(PathNames.parent(folder), folder);
            default -> PathNames.join(folder, absolute.getName());
        };
    }

    public File getCanonicalFile() throws IOException {
        return new File(getCanonicalPath());
    }

    public Path toPath() {
        return Path.of(name);
    }

    public int compareTo(File other) {
        return PathNames.key(name).compareTo(PathNames.key(other.name));
    }

    public boolean equals(Object other) {
        return other instanceof File file && compareTo(file) == 0;
    }

    /** The number is the one that Java specifies. */
    public int hashCode() {
        return PathNames.key(name).hashCode() ^ 1234321;
    }

    public String toString() {
        return getPath();
    }

    // Questions about the file.

    public boolean exists() {
        return entry().exists();
    }

    public boolean isFile() {
        return entry().kind == HostEntry.FILE;
    }

    public boolean isDirectory() {
        return entry().kind == HostEntry.FOLDER;
    }

    public boolean isHidden() {
        return PathNames.isWindows() ? entry().isHidden() : getName().startsWith(".");
    }

    public boolean canRead() {
        return HostFiles.allows(name, HostFiles.READ);
    }

    public boolean canWrite() {
        return HostFiles.allows(name, HostFiles.WRITE);
    }

    public boolean canExecute() {
        return entry().isExecutable();
    }

    public long length() {
        return entry().size();
    }

    public long lastModified() {
        return entry().modified();
    }

    public String[] list() {
        HostFiles.Answer names = HostFiles.list(name);
        return HostFiles.succeeded(names.error, name) ? names.items() : null;
    }

    public String[] list(FilenameFilter filter) {
        String[] names = list();
        if (names == null || filter == null) {
            return names;
        }
        int kept = 0;
        for (String child : names) {
            names[kept] = child;
            kept += filter.accept(this, child) ? 1 : 0;
        }
        return Arrays.copyOf(names, kept);
    }

    public File[] listFiles() {
        return children(list());
    }

    public File[] listFiles(FilenameFilter filter) {
        return children(list(filter));
    }

    public File[] listFiles(FileFilter filter) {
        return children(list((folder, child) -> filter == null || filter.accept(new File(folder, child))));
    }

    // Changes.

    public boolean createNewFile() throws IOException {
        int result = HostFiles.touch(name, HostFiles.WRITE | HostFiles.CREATE_NEW);
        if (result < 0 && result != HostFiles.EXISTS) {
            throw failure(result);
        }
        return result >= 0;
    }

    public boolean mkdir() {
        return HostFiles.succeeded(HostFiles.createFolder(name), name);
    }

    public boolean mkdirs() {
        int result = HostFiles.createFolder(name);
        File parent = getParentFile();
        if (result == HostFiles.NOT_FOUND && parent != null) {
            parent.mkdirs();
            return mkdir();
        }
        return HostFiles.succeeded(result, name);
    }

    public boolean delete() {
        return HostFiles.succeeded(HostFiles.delete(name), name);
    }

    public void deleteOnExit() {
        HostFiles.succeeded(HostFiles.deleteAtEnd(name), name);
    }

    /** On Windows, Java does not replace a file. */
    public boolean renameTo(File target) {
        if (PathNames.isWindows() && target.exists() && !getAbsoluteFile().equals(target.getAbsoluteFile())) {
            return false;
        }
        return HostFiles.succeeded(HostFiles.rename(name, target.name), name + " or " + target.name);
    }

    public boolean setLastModified(long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative time");
        }
        return HostFiles.succeeded(HostFiles.setModified(name, millis), name);
    }

    public boolean setReadOnly() {
        return setWritable(false);
    }

    public boolean setWritable(boolean isWritable) {
        return HostFiles.succeeded(HostFiles.setReadOnly(name, !isWritable), name);
    }

    private HostEntry entry() {
        return HostEntry.orNothing(name, true);
    }

    private File[] children(String[] names) {
        File[] files = names == null ? null : new File[names.length];
        for (int index = 0; files != null && index < files.length; index++) {
            files[index] = new File(this, names[index]);
        }
        return files;
    }

    /** Java's message is the bare reason. A refusal of ours names the file too. */
    private IOException failure(int error) {
        String reason = HostFiles.reason(error);
        return new IOException(error == HostFiles.OUTSIDE ? name + " (" + reason + ")" : reason);
    }
}
