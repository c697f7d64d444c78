import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;

/** java.nio.file, in a temporary folder whose name is left out of what is printed. */
public class PathsAndFiles {
    interface Attempt {
        Object run() throws Exception;
    }

    static Path home;

    static void show(Attempt... attempts) {
        StringJoiner line = new StringJoiner(" | ");
        for (Attempt attempt : attempts) {
            try {
                line.add(String.valueOf(attempt.run()));
            } catch (Exception failure) {
                line.add(failure.getClass().getSimpleName() + ": " + failure.getMessage());
            }
        }
        System.out.println(line.toString().replace(home.toString(), "~"));
    }

    static Path at(String name) {
        return home.resolve(name);
    }

    public static void main(String[] args) throws IOException {
        home = Files.createTempDirectory(null).toRealPath();
        names();
        contents();
        folders();
    }

    static void names() {
        for (Path path : List.of(Path.of("/a//b", "", "../c/"), Paths.get(""), Path.of("/"), Path.of("../x/./.."))) {
            show(() -> path, path::getRoot, path::getParent, path::getFileName, path::getNameCount, path::normalize,
                    () -> path.resolve("y"), () -> path.resolveSibling("y"), () -> path.getName(1));
        }
        Path path = Path.of("ab/cd/ef");
        show(() -> path.startsWith("ab/c"), () -> path.startsWith("ab"), () -> path.endsWith("cd/ef"),
                () -> path.relativize(Path.of("ab/x")), () -> path.relativize(home));
        for (String glob : List.of("*.{c,h}", "**/?.[!c]", "\\*.c")) {
            show(() -> List.of("a.c", "d/a.h", "*.c").stream().map(Path::of)
                    .filter(FileSystems.getDefault().getPathMatcher("glob:" + glob)::matches).count() + glob.length());
        }
    }

    static void contents() throws IOException {
        Path file = at("file");
        show(() -> Files.readString(file), () -> Files.writeString(file, "x", APPEND), () -> Files.notExists(file));
        Files.write(file, List.of("one", "two"));
        Files.writeString(file, "three", APPEND);
        Files.writeString(file, "O", WRITE);
        show(() -> Files.readAllLines(file), () -> Files.size(file), () -> Files.lines(file).skip(2).toList(),
                () -> Files.write(file, new byte[0], CREATE_NEW), () -> Files.newOutputStream(file, READ));
        Path latin = Files.writeString(at("latin"), "caf\u00ff noir", StandardCharsets.ISO_8859_1);
        show(() -> Files.readString(latin), () -> Files.readAllLines(latin), () -> Files.mismatch(file, latin));
        show(() -> Files.write(latin, List.of("\u20ac"), StandardCharsets.US_ASCII), () -> Files.readAllBytes(home));
        Files.newOutputStream(at("gone"), CREATE, DELETE_ON_CLOSE).close();
        Files.setLastModifiedTime(file, FileTime.fromMillis(86_400_250));
        show(() -> Files.exists(at("gone")),
                () -> Files.readAttributes(file, BasicFileAttributes.class).lastModifiedTime());
    }

    static void folders() throws IOException {
        Path file = at("file");
        show(() -> Files.createDirectory(at("a/b")), () -> Files.createDirectories(at("a/b")),
                () -> Files.createDirectories(at("a")), () -> Files.createDirectories(file));
        show(() -> Files.copy(file, at("a/copy")), () -> Files.copy(file, at("a/copy")), () -> Files.copy(file, file),
                () -> Files.copy(file, at("a"), REPLACE_EXISTING));
        show(() -> Files.move(at("latin"), at("a/copy")), () -> Files.move(at("latin"), at("a/copy"), REPLACE_EXISTING),
                () -> Files.move(at("latin"), at("x")), () -> Files.move(at("a/b"), at("a/c")));
        show(() -> Files.list(file), () -> Files.deleteIfExists(at("a")), () -> Files.deleteIfExists(at("none")),
                () -> Files.isSameFile(file, at("a/../file")));
        show(() -> Files.walk(home).sorted().toList(), () -> Files.walk(home, 1).count(),
                () -> Files.find(home, 9, (path, attributes) -> attributes.isRegularFile()).count());
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(at("a"), "c?*")) {
            show(() -> entries.iterator().next(), entries::iterator);
        }
        Files.walkFileTree(home, new SimpleFileVisitor<>() {
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) throws IOException {
                Files.delete(path);
                return FileVisitResult.CONTINUE;
            }

            public FileVisitResult postVisitDirectory(Path path, IOException failure) throws IOException {
                Files.delete(path);
                return FileVisitResult.CONTINUE;
            }
        });
        show(() -> Files.exists(home));
    }
}

// expect: /a/b/../c | / | /a/b/.. | c | 4 | /a/c | /a/b/../c/y | /a/b/../y | b
// expect:  | null | null |  | 1 |  | y | y | IllegalArgumentException: null
// expect: / | / | null | null | 0 | / | /y | y | IllegalArgumentException: null
// expect: ../x/./.. | null | ../x/. | .. | 4 | .. | ../x/./../y | ../x/./y | x
// expect: false | true | true | ../../x | IllegalArgumentException: 'other' is different type of Path
// expect: 9
// expect: 10
// expect: 5
// expect: NoSuchFileException: ~/file | NoSuchFileException: ~/file | true
// expect: [One, two, three] | 13 | [three] | FileAlreadyExistsException: ~/file | IllegalArgumentException: READ not allowed
// expect: MalformedInputException: Input length = 1 | MalformedInputException: Input length = 1 | 0
// expect: UnmappableCharacterException: Input length = 1 | IOException: Is a directory
// expect: false | 1970-01-02T00:00:00.25Z
// expect: NoSuchFileException: ~/a/b | ~/a/b | ~/a | FileAlreadyExistsException: ~/file
// expect: ~/a/copy | FileAlreadyExistsException: ~/a/copy | ~/file | DirectoryNotEmptyException: ~/a
// expect: FileAlreadyExistsException: ~/a/copy | ~/a/copy | NoSuchFileException: ~/latin | ~/a/c
// expect: NotDirectoryException: ~/file | DirectoryNotEmptyException: ~/a | false | true
// expect: [~, ~/a, ~/a/c, ~/a/copy, ~/file] | 3 | 2
// expect: ~/a/copy | IllegalStateException: Iterator already obtained
// expect: false
