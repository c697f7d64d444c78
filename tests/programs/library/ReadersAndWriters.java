// Buffered output appears when it is flushed, and never if it is not.
// stdin: première ligne
// stdin: second
import java.io.*;

public class ReadersAndWriters {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        PrintWriter writer = new PrintWriter(System.out);
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            writer.printf("%s: %d%n", line, line.length());
        }
        System.out.println("direct");
        writer.flush();
        writer.println("lost");

        System.out.println(new BufferedReader(new StringReader("a\r\nb\r\rc")).lines().count());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PrintStream(bytes).append('€').print(1.5);
        System.out.println(bytes + " " + bytes.size());
        PrintStream out = System.out;
        out.println("through the stream 😀");
        reader.close();
        try {
            reader.read();
        } catch (IOException failure) {
            System.out.println(failure);
        }
    }
}

// expect: direct
// expect: première ligne: 14
// expect: second: 6
// expect: 4
// expect: €1.5 6
// expect: through the stream 😀
// expect: java.io.IOException: Stream closed
