// Jumps out of a try end its handler, and a catch keeps the operands that were waiting on the stack.
public class Handlers {
    static int risky(int value) {
        if (value % 2 == 0) throw new IllegalArgumentException("even");
        return value;
    }

    static long leave(int how) {
        outer:
        for (int round = 0; round < 2; round++) {
            try {
                try {
                    if (how == 0) break outer;
                    if (how == 1) continue;
                    return 1L << 40;
                } catch (IllegalStateException e) {
                    return -1;
                }
            } catch (IllegalArgumentException e) {
                return -2;
            }
        }
        return risky(0);
    }

    public static void main(String[] args) {
        for (int how = 0; how < 3; how++) {
            try {
                System.out.println(leave(how));
            } catch (IllegalArgumentException e) {
                System.out.println("caught by main");
            }
            int waiting = 5000 + how * 10;
            waiting = waiting + switch (how) {
                default -> {
                    try {
                        yield 100 + risky(how);
                    } catch (IllegalArgumentException e) {
                        yield 3;
                    }
                }
            };
            System.out.println(waiting);
        }
    }
}

// expect: caught by main
// expect: 5003
// expect: caught by main
// expect: 5111
// expect: 1099511627776
// expect: 5023
