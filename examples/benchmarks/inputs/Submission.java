import java.util.*;

// Reads numbers, and prints them in order with their sum.
class Submission {
    static int down(int n) { return down(n + 1) + 1; }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        List<Integer> all = new ArrayList<>();
        int sum = 0;
        while (in.hasNextInt()) {
            all.add(in.nextInt());
            sum += all.get(all.size() - 1);
        }
        // A mistake goes here.
        Collections.sort(all);
        System.out.println(all);
        System.out.printf("sum %d%n", sum);
    }
}
