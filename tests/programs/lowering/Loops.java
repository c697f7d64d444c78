import java.util.*;

class Loops {
    static int[] source() {
        System.out.println("source");
        return new int[] {1, 2, 3};
    }

    public static void main(String[] args) {
        for (int i = 0, j = 5; i < j; i++, j--) {
            if (i == 1) continue;
            System.out.println(i * 10 + j);
        }
        int[] numbers = {4, 5};
        for (long wide : numbers) {
            numbers = null;
            System.out.println(wide << 32);
        }
        for (Object boxed : source()) System.out.println(boxed);
        List<Integer> list = new ArrayList<>(List.of(7, 8));
        for (double each : list) System.out.println(each);
        rows:
        for (int[] row : new int[][] {{1, 2}, {3, 4}, {5, 6}}) {
            for (int cell : row) {
                if (cell == 2) continue rows;
                if (cell == 4) break rows;
                System.out.println(cell);
            }
        }
        int rounds = 0;
        do {
            if (++rounds < 3) continue;
            System.out.println("round " + rounds);
        } while (rounds < 3);
        block: {
            if (rounds == 3) break block;
            System.out.println("not reached");
        }
        try {
            for (int each : numbers) System.out.println(each);
        } catch (NullPointerException e) {
            System.out.println("no array");
        }
    }
}

// expect: 5
// expect: 23
// expect: 17179869184
// expect: 21474836480
// expect: source
// expect: 1
// expect: 2
// expect: 3
// expect: 7.0
// expect: 8.0
// expect: 1
// expect: 3
// expect: round 3
// expect: no array
