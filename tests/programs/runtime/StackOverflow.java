// Endless recursion can be caught, more than once.
public class StackOverflow {
    static long sink;

    static void dive(long a, long b, long c, long d, long e, long f, long g, long h) {
        dive(b, c, d, e, f, g, h, a);
        sink += a;
    }

    public static void main(String[] args) {
        for (int round = 0; round < 2; round++) {
            try {
                dive(1, 2, 3, 4, 5, 6, 7, 8);
            } catch (StackOverflowError e) {
                System.out.println(e + " " + e.getStackTrace().length + " " + e.getStackTrace()[0].getMethodName());
            }
        }
    }
}

// expect: java.lang.StackOverflowError 1024 dive
// expect: java.lang.StackOverflowError 1024 dive
