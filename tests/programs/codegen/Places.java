// Assignments and updates of every kind of place, used as values, with operands that change under them.
public class Places {
    static long total;
    byte small;
    double ratio;
    Places next;

    public static void main(String[] args) {
        int[] a = {10, 20, 30}, b = {1, 2, 3};
        int i = 0;
        a[i] = i = 2;
        a[i--] = a[i] + i++;
        int[] c = a;
        c[(c = b)[0]] += c[2];
        System.out.println(a[0] + " " + a[1] + " " + a[2] + " " + i);

        long[] wide = {1, 1L << 40};
        System.out.println((wide[i - 1] += 5) + wide[0]++ + (wide[1] = wide[0]) + --wide[i - 2]);
        System.out.println((total += 3) * total++ + (total = 9));

        Places p = new Places(), first = p;
        p.next = p = new Places();
        System.out.println((first.next == p) + " " + (p.next == null));
        System.out.println((p.small += 200) + " " + p.small-- + " " + (first.next.ratio = 1.5) + " " + first.next.ratio++);
        char letter = 'a';
        letter *= 1.25;
        int bits = -17;
        System.out.println(letter + " " + (bits >>> i) + " " + (bits >>> i + 30) + " " + (bits >>>= 28) + " " + (short) 70000L);
    }
}

// expect: 2 23 21 2
// expect: 1099511627785
// expect: 18
// expect: true true
// expect: -56 -56 1.5 1.5
// expect: y 1073741819 -17 15 4464
