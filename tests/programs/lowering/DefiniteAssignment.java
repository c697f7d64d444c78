import java.io.IOException;
import java.util.function.IntSupplier;

// Valid programs at the edge of the rules of flow analysis.
class DefiniteAssignment {
    static final int SHARED;
    final int own;

    static {
        SHARED = 1;
    }

    DefiniteAssignment(boolean early) {
        if (early) {
            this.own = 2;
            return;
        }
        try {
            System.out.println("assigned in finally");
        } finally {
            own = 3;
        }
    }

    DefiniteAssignment() {
        this(true);
        System.out.println(own);
    }

    static int endless(int n) {
        while (1 < 2) if (++n > 3) return n;
    }

    static void rethrow(boolean fails) throws IOException {
        try {
            if (fails) throw new IOException("precise");
        } catch (Exception e) {
            throw e;
        }
    }

    static void swallow() {
        try {
            throw new IOException();
        } finally {
            return;
        }
    }

    public static void main(String[] args) {
        int a, b, c, never;
        final int once;
        if (args.length == 0 && (a = 1) > 0) System.out.println(a);
        if (!(args.length > 0 || (b = 2) < 0)) System.out.println(b);
        if (false) System.out.println(never);
        if (switch (args.length) { case 0 -> (c = 3) > 0; default -> false; }) System.out.println(c);
        while (true) {
            once = 4;
            break;
        }
        int branched;
        if (once > 0) branched = 5;
        else branched = 6;
        for (int round = 0; round < 1; round++) {
            final int fresh;
            fresh = round;
            IntSupplier captured = () -> branched + fresh + SHARED;
            System.out.println(captured.getAsInt());
        }
        new DefiniteAssignment();
        System.out.println(new DefiniteAssignment(false).own + endless(0));
        swallow();
        try {
            new Object() {
                {
                    rethrow(true);
                }
            };
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
    }
}

// expect: 1
// expect: 2
// expect: 3
// expect: 6
// expect: 2
// expect: assigned in finally
// expect: 7
// expect: precise
