// Tokens, numbers and lines. A mismatch leaves the token in place.
// stdin: 12 -3.5e1 word 1,000
// stdin: a whole line
// stdin: 99999999999 true
import java.util.Scanner;
import java.util.StringTokenizer;

public class Scanning {
    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        System.out.println(input.nextInt() + " " + input.hasNextInt() + " " + input.nextDouble());
        attempt(() -> input.nextInt());
        System.out.println(input.next() + " " + input.nextInt() + " [" + input.nextLine() + "] " + input.nextLine());
        attempt(() -> input.nextInt());
        System.out.println(input.nextLong() + " " + input.nextBoolean() + " " + input.hasNext() + input.hasNextLine());
        attempt(() -> input.next());
        attempt(() -> input.nextLine());
        input.close();
        attempt(() -> input.hasNext());

        Scanner fields = new Scanner("a, b,,7").useDelimiter(",\\s*");
        System.out.println(fields.next() + fields.next() + "[" + fields.next() + "]" + fields.nextInt());
        StringTokenizer tokens = new StringTokenizer("1+22*3", "+*", true);
        System.out.println(tokens.countTokens() + " " + tokens.nextToken() + tokens.nextToken() + tokens.nextToken());
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}

// expect: 12 false -35.0
// expect: java.util.InputMismatchException
// expect: word 1000 [] a whole line
// expect: java.util.InputMismatchException: For input string: "99999999999"
// expect: 99999999999 true falsetrue
// expect: java.util.NoSuchElementException
// expect: java.util.NoSuchElementException: No line found
// expect: java.lang.IllegalStateException: Scanner closed
// expect: ab[]7
// expect: 5 1+22
