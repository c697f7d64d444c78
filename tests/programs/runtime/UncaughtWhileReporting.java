// A report that throws still ends the program.
// expect exit: 1
// expect stderr: Exception: UncaughtWhileReporting thrown
public class UncaughtWhileReporting extends RuntimeException {
    @Override
    public String getMessage() {
        throw new UncaughtWhileReporting();
    }

    public static void main(String[] args) {
        try {
            throw new UncaughtWhileReporting();
        } finally {
            System.out.println("unwinding");
        }
    }
}

// expect: unwinding
