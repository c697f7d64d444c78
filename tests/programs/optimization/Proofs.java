// Checks that look removable but are not, and work that looks movable but is not.
public class Proofs {
    static int step = 1;
    static int[] current = { 1, 2, 3 };
    int value;

    static class Late {
        static int first = say("Late starts");
    }

    static int say(String text) {
        System.out.println(text);
        step = 2;
        return 0;
    }

    static void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            System.out.println(e.getMessage());
        }
    }

    static void overflowingCounter(int[] a, int stride) {
        for (int i = 1; i < a.length; i += stride) a[i]++;
    }

    static void arrayChangedByCall() {
        int length = current.length;
        for (int i = 0; i < length; i++) {
            System.out.println(current[i]);
            shrink();
        }
    }

    static void shrink() {
        current = new int[] { 7, 8 };
    }

    static int aliased(Proofs one, Proofs other) {
        one.value = 1;
        other.value = 2;
        return one.value;
    }

    static int emptyLoop(int[][] table, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) sum += table[5][i] / count;
        return sum;
    }

    static int seenByHandler(int divisor) {
        int stage = 1;
        try {
            stage = 2;
            stage = 10 / divisor;
        } catch (ArithmeticException e) {
            return stage;
        }
        return -stage;
    }

    public static void main(String[] args) {
        attempt(() -> overflowingCounter(new int[4], Integer.MAX_VALUE));
        // expect: Index -2147483648 out of bounds for length 4
        attempt(Proofs::arrayChangedByCall);
        // expect: 1
        // expect: 8
        // expect: Index 2 out of bounds for length 2
        Proofs same = new Proofs();
        System.out.println(aliased(same, same) + " " + aliased(same, new Proofs())); // expect: 2 1
        System.out.println(emptyLoop(null, args.length)); // expect: 0
        System.out.println(seenByHandler(args.length)); // expect: 2
        int total = 0;
        for (int i = 0; i < 3; i++) total += step + (i == 1 ? Late.first : 0); // expect: Late starts
        System.out.println(total); // expect: 4
        for (int i = args.length - 5; i < 0; i += 3) System.out.println(i / 4 + " " + i % 4 + " " + (i >>> 28));
        // expect: -1 -1 15
        // expect: 0 -2 15
    }
}
