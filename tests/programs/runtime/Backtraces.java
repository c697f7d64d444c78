// A backtrace has the same frames at every level, and starts where the exception was made.
public class Backtraces {
    static class Problem extends Exception {
        Problem() { super("problem"); }
    }

    static int inner(int[] numbers) { return numbers.length; }

    static int outer(int[] numbers) { return 2 * inner(numbers); }

    static void raise() throws Problem { throw new Problem(); }

    static void show(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            System.out.println(frame.getClassName() + " " + frame.getMethodName() + " " + frame.getLineNumber());
            if (frame.getMethodName().equals("main")) break;
        }
    }

    public static void main(String[] args) {
        try {
            System.out.println(1 + outer(null));
        } catch (NullPointerException e) {
            show(e);
        }
        try {
            raise();
        } catch (Problem e) {
            show(e);
            e.addSuppressed(new Error("also"));
            System.out.println(e + " " + e.getSuppressed()[0] + " " + e.getCause());
        }
    }
}

// expect: Backtraces inner 7
// expect: Backtraces outer 9
// expect: Backtraces main 22
// expect: Backtraces raise 11
// expect: Backtraces main 27
// expect: Backtraces$Problem: problem java.lang.Error: also null
