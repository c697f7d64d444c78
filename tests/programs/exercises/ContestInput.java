import java.io.*;
import java.util.Arrays;

public class ContestInput {
    public static void main(String[] args) throws IOException {
        StreamTokenizer tokens = new StreamTokenizer(new StringReader("x1 = -2.50 - 'a\\101' /* c\r\n */ y // z\r\n/"));
        tokens.ordinaryChar('/');
        tokens.slashSlashComments(true);
        tokens.slashStarComments(true);
        tokens.eolIsSignificant(true);
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) {
            System.out.println(tokens);
        }

        byte[] bytes = {-1, 0, 0, 1, 'a', '\r', '\n', 'b'};
        DataInputStream data = new DataInputStream(new ByteArrayInputStream(bytes));
        System.out.println(data.readInt() + " " + data.readLine() + " " + data.readLine() + " " + data.readLine());

        int[] sums = {1, 2, 3, 4};
        Arrays.parallelPrefix(sums, Integer::sum);
        System.out.println(Arrays.toString(sums));
    }
}
// expect: Token[x1], line 1
// expect: Token['='], line 1
// expect: Token[n=-2.5], line 1
// expect: Token['-'], line 1
// expect: Token[aA], line 1
// expect: Token[y], line 2
// expect: Token[EOL], line 3
// expect: Token['/'], line 3
// expect: -16777215 a b null
// expect: [1, 3, 6, 10]
