import java.io.*;
import java.nio.charset.*;
import java.util.*;

// stdin: first
// stdin: 5
public class StandardStreams {
    public String toString() {
        System.out.print("[asked]");
        return "T";
    }

    public static void main(String[] args) throws IOException {
        System.out.printf("a%sb%n", new StandardStreams());
        PrintStream alias = System.out;
        alias.format("c%sd%n", new StandardStreams());
        Formatter formatter = new Formatter();
        try {
            formatter.format("kept %d", "no number");
        } catch (IllegalFormatException wrong) {
            System.out.println(formatter + "!");
        }

        System.out.print('\ud83d');
        System.out.println(5);
        System.out.print('\ud83d');
        alias.println('\ude00');
        for (byte value : "\u20ac\n".getBytes(StandardCharsets.UTF_8)) {
            System.out.write(value);
        }
        for (String name : List.of("UTF-16", "UTF-16LE", "Cp1252", "ASCII")) {
            byte[] bytes = "\u20ac\ud83d\ude00\udc00".getBytes(name);
            System.out.print(Charset.forName(name) + " " + HexFormat.of().formatHex(bytes));
            System.out.println(" " + new String(bytes, name));
        }

        Scanner words = new Scanner("xx ab 12 0x1.8p1 end\nrest");
        words.next();
        words.next("a(.)");
        System.out.print(words.match().start() + " " + words.match().group(1) + " ");
        System.out.print(words.nextInt() + " " + words.match().end() + " " + words.nextDouble() + " ");
        try {
            System.out.println(words.hasNextInt() + " " + words.match());
        } catch (IllegalStateException none) {
            System.out.println(words.nextLine() + " " + words.match().end());
        }

        System.setProperty("course", "compilers");
        System.getProperties().remove("user.dir");
        System.out.println(System.getProperties().get("course") + " " + System.getProperty("user.dir") + " "
                + System.getProperty("os.name").isEmpty() + " " + System.getenv("NO SUCH") + " " + System.console());

        System.out.println(System.in.available() + " " + (char) System.in.read());
        new Scanner(System.in).close();
        Scanner late = new Scanner(System.in);
        System.out.println(late.hasNext() + " " + late.ioException());

        try (PrintWriter writer = new PrintWriter(System.out)) {
            writer.println("last");
        }
        System.out.println("after closing");
        System.out.println(7);
    }
}

// expect: a[asked]Tb
// expect: c[asked]Td
// expect: kept !
// expect: ?5
// expect: 😀
// expect: €
// expect: UTF-16 feff20acd83dde00fffd €😀�
// expect: UTF-16LE ac203dd800defdff €😀�
// expect: windows-1252 803f3f €??
// expect: US-ASCII 3f3f3f ???
// expect: 3 b 12 8 3.0  end 21
// expect: compilers null false null null
// expect: 8 f
// expect: false java.io.IOException: Stream closed
// expect: last
