import java.io.*;
import java.nio.charset.*;
import java.nio.file.Files;
import java.util.*;

/** The files of java.io, in a temporary folder whose name is left out of what is printed. */
public class FileStreams {
    interface Attempt {
        Object run() throws Exception;
    }

    static File home;

    static void show(Attempt... attempts) {
        StringJoiner line = new StringJoiner(" | ");
        for (Attempt attempt : attempts) {
            try {
                line.add(String.valueOf(attempt.run()));
            } catch (Exception failure) {
                line.add(failure.toString());
            }
        }
        System.out.println(line.toString().replace(home.getPath(), "~"));
    }

    static File at(String name) {
        return new File(home, name);
    }

    static String sorted(Object[] items) {
        Arrays.sort(items);
        return Arrays.toString(items);
    }

    public static void main(String[] args) throws IOException {
        home = Files.createTempDirectory("streams").toFile().getCanonicalFile();
        names();
        text();
        data();
        folders();
        remove(home);
        show(home::exists);
    }

    static void names() {
        for (File file : List.of(new File("a//b/c.txt/"), new File("/"), new File("", "x"), new File("/a", "/b"))) {
            show(() -> file, file::getName, file::getParent, file::isAbsolute, file::hashCode);
        }
        show(() -> new File((String) null, "x"), () -> new File("a").compareTo(new File("c")), () -> new File("a", ""));
        show(() -> at("no/../such/./x").getCanonicalPath(), () -> new File(".x").isHidden(), () -> at("no").length());
    }

    static void text() throws IOException {
        File file = at("text");
        try (PrintWriter out = new PrintWriter(file)) {
            out.printf("%d caf\u00e9\r\n", 12);
            show(file::length, out::checkError, file::length);
        }
        try (Writer out = new FileWriter(file, true)) {
            out.append("last\r\n");
        }
        try (Scanner in = new Scanner(file); BufferedReader lines = new BufferedReader(new FileReader(file))) {
            show(in::nextInt, () -> in.next().length(), lines::ready, () -> lines.readLine().length(), lines::readLine,
                    lines::ready);
        }
        try (Formatter out = new Formatter(file.getPath(), "UTF-16"); PrintStream big = new PrintStream(at("big"))) {
            out.format("%s!", "\ud83d\ude00");
            big.print("x".repeat(9000));
        }
        try (InputStream in = new FileInputStream(file); Reader big = new FileReader(at("big"))) {
            show(in::available, () -> in.skip(2), () -> Arrays.toString(in.readAllBytes()), in::read, () -> in.skip(9));
            show(() -> big.read(new char[9500]), () -> new Scanner(file, "UTF-16").next().codePointAt(0));
        }
        InputStream closed = new FileInputStream(file);
        closed.close();
        show(closed::read, () -> new FileReader(at("missing")), () -> new PrintWriter(file, "none"), file::length);
        show(() -> new FileWriter(at("no/folder")), () -> new FileInputStream(home),
                () -> at("text/x").createNewFile());
    }

    static void data() throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(at("data"))))) {
            out.writeInt(-2);
            out.writeUTF("\0\u00e9\u20ac!");
            out.writeDouble(1.5);
            out.writeChars("ab");
            out.writeBytes("one\r\ntwo\r");
            show(out::size);
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(at("data")), 3))) {
            in.mark(20);
            show(in::readInt, () -> in.readUTF().chars().sum(), () -> { in.reset(); return in.readShort(); });
            show(() -> in.skipBytes(12), in::readDouble, in::readChar, in::available, in::readLong, in::readLong);
        }
        try (RandomAccessFile file = new RandomAccessFile(at("data"), "rw")) {
            file.seek(26);
            show(file::readLine, file::readLine, file::readLine, file::length);
            file.seek(40);
            file.writeShort(258);
            show(file::length, () -> { file.seek(38); return file.readInt(); });
            file.setLength(3);
            show(file::getFilePointer, file::read, () -> { file.seek(-1); return 0; });
        }
        try (RandomAccessFile file = new RandomAccessFile(at("data"), "r")) {
            show(() -> { file.write(1); return 0; }, () -> new RandomAccessFile(at("data"), "w"));
        }
    }

    static void folders() throws IOException {
        File deep = at("a/b/c");
        show(deep::mkdir, deep::mkdirs, deep::mkdirs, deep::isDirectory, deep::isFile, at("a")::delete, deep::canWrite);
        File file = at("a/new");
        show(file::createNewFile, file::createNewFile, () -> file.renameTo(at("a/b/old")), file::exists, file::canRead);
        show(() -> sorted(home.list()), () -> sorted(at("a/b").listFiles(File::isFile)), () -> at("text").list(),
                () -> sorted(home.list((folder, name) -> name.contains("t"))));
        show(() -> deep.setLastModified(86_400_000), deep::lastModified, () -> File.createTempFile("a", null),
                () -> File.createTempFile("abc", null, deep).getName().matches("abc\\d+\\.tmp"));
    }

    static void remove(File file) {
        for (File child : file.isDirectory() ? file.listFiles() : new File[0]) {
            remove(child);
        }
        file.delete();
    }
}

// expect: a/b/c.txt | c.txt | a/b | false | -701016229
// expect: / |  | null | true | 1234366
// expect: /x | x | / | true | 1233848
// expect: /a/b | b | /a | true | 268852
// expect: x | -2 | a
// expect: ~/such/x | true | 0
// expect: 0 | false | 10
// expect: 12 | 4 | true | 7 | last | false
// expect: 8 | 2 | [-40, 61, -34, 0, 0, 33] | -1 | 9
// expect: 9000 | 128512
// expect: java.io.IOException: Stream Closed | java.io.FileNotFoundException: ~/missing (No such file or directory) | java.io.UnsupportedEncodingException: none | 8
// expect: java.io.FileNotFoundException: ~/no/folder (No such file or directory) | java.io.FileNotFoundException: ~ (Is a directory) | java.io.IOException: Not a directory
// expect: 35
// expect: -2 | 8630 | -1
// expect: 12 | 1.5 | a | 11 | 27707067650083444 | java.io.EOFException
// expect: one | two | null | 35
// expect: 42 | 258
// expect: 3 | -1 | java.io.IOException: Negative seek offset
// expect: java.io.IOException: Bad file descriptor | java.lang.IllegalArgumentException: Illegal mode "w" must be one of "r", "rw", "rws", or "rwd"
// expect: false | true | false | true | false | false | true
// expect: true | false | true | false | false
// expect: [a, big, data, text] | [~/a/b/old] | null | [data, text]
// expect: true | 86400000 | java.lang.IllegalArgumentException: Prefix string "a" too short: length must be at least 3 | true
// expect: false
