// In two files, and wrong if all the numbers are negative.
import java.util.Scanner;

public class Main {
    public static void main(String[] args) {
        if (args.length > 0) System.out.println(args[0]);
        Series series = new Series();
        for (Scanner in = new Scanner(System.in); in.hasNextInt(); ) series.add(in.nextInt());
        System.out.println(series);
    }
}
