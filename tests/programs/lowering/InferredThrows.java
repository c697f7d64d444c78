import java.io.IOException;

class InferredThrows {
    interface Action<X extends Exception> {
        void run() throws X;
    }

    static <X extends Exception> void perform(Action<X> action) throws X {
        action.run();
    }

    static void fail() throws IOException {
        throw new IOException("failed");
    }

    public static void main(String[] args) {
        perform(() -> System.out.println("nothing checked")); // expect: nothing checked
        try {
            perform(() -> perform(InferredThrows::fail));
        } catch (IOException e) {
            System.out.println(e.getMessage()); // expect: failed
        }
    }
}
