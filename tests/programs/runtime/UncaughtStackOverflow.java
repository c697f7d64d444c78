// expect exit: 1
// expect stderr: Exception in thread "main" java.lang.StackOverflowError
// expect stderr: at UncaughtStackOverflow.dive(UncaughtStackOverflow.java:6)
public class UncaughtStackOverflow {
    static int dive(long a, long b, long c, long d) {
        return dive(b, c, d, a) + 1;
    }

    public static void main(String[] args) {
        System.out.println(dive(1, 2, 3, 4));
    }
}
