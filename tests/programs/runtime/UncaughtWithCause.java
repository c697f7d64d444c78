// expect exit: 1
// expect stderr: Exception in thread "main" java.lang.IllegalStateException: outer
// expect stderr: at UncaughtWithCause.main(UncaughtWithCause.java:16)
// expect stderr: Caused by: java.lang.ArithmeticException: / by zero
// expect stderr: at UncaughtWithCause.divide(UncaughtWithCause.java:9)
// expect stderr: at UncaughtWithCause.main(UncaughtWithCause.java:14)
public class UncaughtWithCause {
    static int divide(int divisor) {
        return 10 / divisor;
    }

    public static void main(String[] args) {
        try {
            System.out.println(divide(args.length));
        } catch (ArithmeticException e) {
            throw new IllegalStateException("outer", e);
        }
    }
}
