import java.util.function.Supplier;

/** A lambda whose block cannot end fits a `Supplier` too, and Java then prefers that. */
public class LambdaShapes {
    static final boolean ON = true;
    static boolean off;

    static void take(Supplier<Integer> supplier) { System.out.print("never "); }
    static void take(Runnable runnable) { System.out.print("ends "); }

    public static void main(String[] args) {
        take(() -> { while (ON) {} });
        take(() -> { while (off) {} });
        take(() -> { final int two = 2; while (two > 1 && LambdaShapes.ON) {} });
        take(() -> { boolean ON = true; while (ON) {} });
        take(() -> { out: while (true) { while (true) { break out; } } });
        take(() -> { while (true) { in: { break in; } } });
        take(() -> { while (true) { try { break; } finally { throw new Error(); } } });
        take(() -> { do { continue; } while (!ON); });
        take(() -> { class Local { static final boolean GO = true; } for (; Local.GO; ) take(() -> {}); });
        System.out.println();
    }
}
// expect: never ends never ends ends never never ends never 
