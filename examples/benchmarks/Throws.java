// Exceptions thrown through a few frames, with `finally` on the way.
public class Throws {
    static int cleanUps;

    static int descend(int depth, int n) {
        if (depth == 0) {
            if (n % 3 == 0) throw new IllegalStateException("a multiple of three");
            return n / (n % 5);
        }
        try {
            return descend(depth - 1, n) + 1;
        } finally {
            cleanUps++;
        }
    }

    public static void main(String[] args) {
        int total = 0, caught = 0;
        for (int n = 0; n < 300000; n++) {
            try {
                total += descend(5, n);
            } catch (IllegalStateException | ArithmeticException failure) {
                caught++;
            }
        }
        System.out.println(total + " " + caught + " " + cleanUps);
    }
}
