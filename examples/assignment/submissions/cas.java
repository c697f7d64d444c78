// Waits for ever for a first number, and leaves a space after the title.
import java.util.Scanner;

public class Range {
    public static void main(String[] args) {
        if (args.length > 0) System.out.println(args[0] + " ");
        Scanner in = new Scanner(System.in);
        boolean isReady = in.hasNextInt();
        while (!isReady) {}
        int count = 1, smallest = in.nextInt(), largest = smallest;
        for (; in.hasNextInt(); count++) {
            int number = in.nextInt();
            smallest = Math.min(smallest, number);
            largest = Math.max(largest, number);
        }
        System.out.println("count: " + count);
        System.out.println("range: " + smallest + " to " + largest);
    }
}
