// Right.
import java.util.Scanner;

public class Range {
    public static void main(String[] args) {
        if (args.length > 0) System.out.println(args[0]);
        Scanner in = new Scanner(System.in);
        int count = 0, smallest = Integer.MAX_VALUE, largest = Integer.MIN_VALUE;
        while (in.hasNextInt()) {
            int number = in.nextInt();
            smallest = Math.min(smallest, number);
            largest = Math.max(largest, number);
            count++;
        }
        System.out.println(count == 0 ? "no numbers" : "count: " + count + "\nrange: " + smallest + " to " + largest);
    }
}
