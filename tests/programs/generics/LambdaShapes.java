import java.io.IOException;
import java.util.function.*;

/** Whether a body can reach its end decides between overloads. */
public class LambdaShapes {
    interface Reading { void run() throws IOException; }
    interface Waiting { void run() throws InterruptedException; }
    interface Quiet extends Reading, Waiting {}

    static String take(Consumer<String> action) { return "consumer"; }
    static String take(Function<String, String> function) { return "function"; }
    static void supply(IntSupplier supplier) {}
    static void supply(Supplier<String> supplier) {}

    public static void main(String[] args) {
        System.out.println(take(text -> { while (text.isEmpty()) text.length(); }));
        System.out.println(take(text -> { while (true) if (text.isEmpty()) break; }));
        System.out.println(take(text -> { try { text.length(); } catch (Error error) { throw error; } }));
        System.out.println(take(text -> { switch (text) { case "": throw new Error(); } }));

        Quiet quiet = () -> System.out.println("throws what both allow: nothing");
        quiet.run();

        // The body is tried against each overload, but its class is numbered once.
        supply(() -> new Object() { int size; }.size);
        System.out.println(new Object() {}.getClass().getName());
    }
}
// expect: consumer
// expect: consumer
// expect: consumer
// expect: consumer
// expect: throws what both allow: nothing
// expect: LambdaShapes$2
