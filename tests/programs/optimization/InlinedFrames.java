// A backtrace shows inlined methods, and an inlined recursion still overflows.
public class InlinedFrames {
    static int divide(int a, int b) {
        return a / b;
    }

    static int share(int n) {
        return divide(100, n) + 1;
    }

    static int descend(int n) {
        return n == 0 ? share(n) : 1 + descend(n - 1);
    }

    static int endless(int n) {
        return endless(n + 1);
    }

    public static void main(String[] args) {
        for (int depth = 2; depth < 3; depth++) {
            try {
                descend(depth);
            } catch (ArithmeticException e) {
                for (int frame = 0; frame < 6; frame++) System.out.println(e.getStackTrace()[frame]);
            }
        }
        try {
            endless(0);
        } catch (StackOverflowError e) {
            System.out.println("overflow");
        }
    }
}
// expect: InlinedFrames.divide(InlinedFrames.java:4)
// expect: InlinedFrames.share(InlinedFrames.java:8)
// expect: InlinedFrames.descend(InlinedFrames.java:12)
// expect: InlinedFrames.descend(InlinedFrames.java:12)
// expect: InlinedFrames.descend(InlinedFrames.java:12)
// expect: InlinedFrames.main(InlinedFrames.java:22)
// expect: overflow
