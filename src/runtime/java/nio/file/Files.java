package java.nio.file;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import mjc.runtime.Decoder;
import mjc.runtime.Encoder;
import mjc.runtime.Encoding;
import mjc.runtime.HostEntry;
import mjc.runtime.HostFiles;
import mjc.runtime.PathNames;
import mjc.runtime.TemporaryNames;

/** What can be done with a Path. Text is UTF-8 unless a character set is given. */
public final class Files {
    private Files() {}

    // Reading.

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return Opening.input(path, options);
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, Charset.defaultCharset());
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        Decoder decoder = Encoding.of(charset).decoder();
        return new BufferedReader(new StrictReader(newInputStream(path), decoder));
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = newInputStream(path)) {
            byte[] bytes = new byte[in.available()];
            int count = in.readNBytes(bytes, 0, bytes.length);
            return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
        }
    }

    public static String readString(Path path) throws IOException {
        return readString(path, Charset.defaultCharset());
    }

    public static String readString(Path path, Charset charset) throws IOException {
        Decoder decoder = Encoding.of(charset).decoder();
        byte[] bytes = readAllBytes(path);
        char[] text = new char[bytes.length];
        int length = decoder.finish(text, decoder.decode(bytes, 0, bytes.length, text));
        StrictReader.check(decoder);
        return new String(text, 0, length);
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, Charset.defaultCharset());
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        List<String> lines = new ArrayList<>();
        try (BufferedReader reader = newBufferedReader(path, charset)) {
            for (String line; (line = reader.readLine()) != null; ) {
                lines.add(line);
            }
        }
        return lines;
    }

    public static Stream<String> lines(Path path) throws IOException {
        return lines(path, Charset.defaultCharset());
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        BufferedReader reader = newBufferedReader(path, charset);
        return reader.lines().onClose(() -> {
            try {
                reader.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** The position of the first byte that differs, or -1. */
    public static long mismatch(Path path, Path otherPath) throws IOException {
        try (InputStream in = new BufferedInputStream(newInputStream(path));
                InputStream other = new BufferedInputStream(newInputStream(otherPath))) {
            long position = 0;
            for (int value; (value = in.read()) == other.read(); position++) {
                if (value < 0) {
                    return -1;
                }
            }
            return position;
        }
    }

    // Writing.

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return Opening.output(path, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, Charset.defaultCharset(), options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        Encoder encoder = Encoding.of(charset).encoder();
        return new BufferedWriter(new StrictWriter(newOutputStream(path, options), encoder));
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        Objects.requireNonNull(bytes);
        try (OutputStream out = newOutputStream(path, options)) {
            out.write(bytes);
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws IOException {
        return write(path, lines, Charset.defaultCharset(), options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        Objects.requireNonNull(lines);
        try (BufferedWriter writer = newBufferedWriter(path, charset, options)) {
            for (CharSequence line : lines) {
                writer.append(line).append('\n');
            }
        }
        return path;
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return writeString(path, text, Charset.defaultCharset(), options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        Encoder encoder = Encoding.of(charset).encoder();
        byte[] bytes = encoder.encodeAll(text.toString().toCharArray());
        StrictWriter.check(encoder);
        return write(path, bytes, options);
    }

    // Creating, copying and deleting.

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        FileErrors.check(create(path, false, attributes), path);
        return path;
    }

    public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        FileErrors.check(create(path, true, attributes), path);
        return path;
    }

    /** As Java's does, it gives the absolute path if it had to make more than one folder. */
    public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
        if (new HostEntry(HostPath.nameOf(path), true).kind == HostEntry.FOLDER) {
            return path;
        }
        int result = create(path, true, attributes);
        Path parent = path.toAbsolutePath().getParent();
        if (result == HostFiles.NOT_FOUND && parent != null) {
            createDirectories(parent, attributes);
            path = path.toAbsolutePath();
            result = create(path, true, attributes);
        }
        // In a/../a, making the parent has made the folder too.
        if (result != HostFiles.EXISTS || !isDirectory(path)) {
            FileErrors.check(result, path);
        }
        return path;
    }

    public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
        return createTempFile(Path.of(HostFiles.temporaryFolder()), prefix, suffix, attributes);
    }

    public static Path createTempFile(Path folder, String prefix, String suffix, FileAttribute<?>... attributes)
            throws IOException {
        return createTemporary(folder, prefix, suffix == null ? ".tmp" : suffix, false, attributes);
    }

    public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
        return createTempDirectory(Path.of(HostFiles.temporaryFolder()), prefix, attributes);
    }

    public static Path createTempDirectory(Path folder, String prefix, FileAttribute<?>... attributes)
            throws IOException {
        return createTemporary(folder, prefix, "", true, attributes);
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        Copying.copy(source, target, options);
        return target;
    }

    public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
        return Copying.copy(Objects.requireNonNull(in), target, options);
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        try (InputStream in = newInputStream(source)) {
            return in.transferTo(out);
        }
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        Copying.move(source, target, options);
        return target;
    }

    public static void delete(Path path) throws IOException {
        FileErrors.check(HostFiles.delete(HostPath.nameOf(path)), path);
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        int result = HostFiles.delete(HostPath.nameOf(path));
        return result != HostFiles.NOT_FOUND && FileErrors.check(result, path) == 0;
    }

    // Questions.

    public static boolean exists(Path path, LinkOption... options) {
        return entry(path, options).exists();
    }

    /** Where the program may not look, this is false as well. */
    public static boolean notExists(Path path, LinkOption... options) {
        return entry(path, options).kind == HostFiles.NOT_FOUND;
    }

    public static boolean isDirectory(Path path, LinkOption... options) {
        return entry(path, options).kind == HostEntry.FOLDER;
    }

    public static boolean isRegularFile(Path path, LinkOption... options) {
        return entry(path, options).kind == HostEntry.FILE;
    }

    public static boolean isSymbolicLink(Path path) {
        return entry(path, LinkOption.NOFOLLOW_LINKS).kind == HostEntry.LINK;
    }

    public static boolean isReadable(Path path) {
        return HostFiles.allows(HostPath.nameOf(path), HostFiles.READ);
    }

    public static boolean isWritable(Path path) {
        return HostFiles.allows(HostPath.nameOf(path), HostFiles.WRITE);
    }

    public static boolean isExecutable(Path path) {
        return entry(path).isExecutable();
    }

    public static boolean isHidden(Path path) throws IOException {
        return PathNames.isWindows() ? Attributes.of(path, false).entry.isHidden() : path.toFile().isHidden();
    }

    public static boolean isSameFile(Path path, Path other) throws IOException {
        return path.equals(other) || path.toRealPath().equals(other.toRealPath());
    }

    public static long size(Path path) throws IOException {
        return Attributes.of(path, true).size();
    }

    public static FileTime getLastModifiedTime(Path path, LinkOption... options) throws IOException {
        return Attributes.of(path, options.length == 0).lastModifiedTime();
    }

    public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
        FileErrors.check(HostFiles.setModified(HostPath.nameOf(path), time.toMillis()), path);
        return path;
    }

    public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (type != BasicFileAttributes.class) {
            throw new UnsupportedOperationException();
        }
        return type.cast(Attributes.of(path, options.length == 0));
    }

    // Folders.

    public static Stream<Path> list(Path folder) throws IOException {
        return Arrays.stream(Listing.of(folder));
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder) throws IOException {
        return new Listing(folder, entry -> true);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder, String glob) throws IOException {
        PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + glob);
        return new Listing(folder, entry -> matcher.matches(entry.getFileName()));
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        return new Listing(folder, filter);
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE, options);
    }

    public static Stream<Path> walk(Path start, int maxDepth, FileVisitOption... options) throws IOException {
        return Visit.stream(start, maxDepth, options.length > 0).map(visit -> visit.path);
    }

    public static Stream<Path> find(Path start, int maxDepth, BiPredicate<Path, BasicFileAttributes> matcher,
            FileVisitOption... options) throws IOException {
        return Visit.stream(start, maxDepth, options.length > 0)
                .filter(visit -> matcher.test(visit.path, visit.attributes)).map(visit -> visit.path);
    }

    public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) throws IOException {
        Visit.walk(start, Integer.MAX_VALUE, false, visitor);
        return start;
    }

    public static Path walkFileTree(Path start, Set<FileVisitOption> options, int maxDepth,
            FileVisitor<? super Path> visitor) throws IOException {
        Visit.walk(start, maxDepth, !options.isEmpty(), visitor);
        return start;
    }

    private static HostEntry entry(Path path, LinkOption... options) {
        return HostEntry.orNothing(HostPath.nameOf(path), options.length == 0);
    }

    private static int create(Path path, boolean isFolder, FileAttribute<?>[] attributes) {
        if (attributes.length > 0) {
            String attribute = attributes[0].name();
            throw new UnsupportedOperationException("'" + attribute + "' not supported as initial attribute");
        }
        String name = HostPath.nameOf(path);
        return isFolder ? HostFiles.createFolder(name) : HostFiles.touch(name, HostFiles.WRITE | HostFiles.CREATE_NEW);
    }

    private static Path createTemporary(Path folder, String prefix, String suffix, boolean isFolder,
            FileAttribute<?>[] attributes) throws IOException {
        while (true) {
            Path name = Path.of(TemporaryNames.draw(prefix == null ? "" : prefix, suffix));
            if (name.getParent() != null) {
                throw new IllegalArgumentException("Invalid prefix or suffix");
            }
            Path path = folder.resolve(name);
            int result = create(path, isFolder, attributes);
            if (result != HostFiles.EXISTS) {
                FileErrors.check(result, path);
                return path;
            }
        }
    }
}
