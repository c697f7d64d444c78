// Objects of every shape keep their contents while others die around them. Most telling under --gc-stress.
public class Survivors {
    static class Link {
        long wide;
        Link next;
        int[] payload;
    }

    static class Extended extends Link {
        double ratio;
        String name;
    }

    /** Its reference lies beyond the words that a descriptor's bits cover. */
    static class Numbers {
        long a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8, i = 9, j = 10, k = 11, l = 12, m = 13, n = 14;
        long o = 15, p = 16, q = 17;
    }

    static class Wide extends Numbers {
        Link link;
    }

    static Link[] table = new Link[5];

    static int churn(int size) {
        return new int[size].length;
    }

    static int[] counters() {
        return new int[] {1, 2, 3};
    }

    public static void main(String[] args) {
        Wide wide = new Wide();
        for (int round = 0; round < 40; round++) {
            Extended link = new Extended();
            link.wide = (long) round << 33;
            link.payload = new int[round * 9];
            if (round > 0) link.payload[round * 9 - 1] = round;
            link.name = "n" + round;
            link.next = round % 3 == 0 ? null : table[round % 5];
            table[round % 5] = link;
            if (round == 7) wide.link = link;
            churn(round * 5);
        }
        for (Link link : table) {
            for (; link != null; link = link.next) {
                int last = link.payload[link.payload.length - 1];
                System.out.println(((Extended) link).name + " " + (link.wide >> 33) + " " + last);
            }
        }
        System.out.println(((Extended) wide.link).name + " " + wide.q);
        // While the right side runs, only the address of the element keeps the array.
        System.out.println(counters()[2] += churn(3) + churn(3));
    }
}

// expect: n35 35 35
// expect: n30 30 30
// expect: n36 36 36
// expect: n37 37 37
// expect: n32 32 32
// expect: n27 27 27
// expect: n38 38 38
// expect: n33 33 33
// expect: n39 39 39
// expect: n7 17
// expect: 9
