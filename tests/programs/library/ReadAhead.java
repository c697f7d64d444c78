// On a pipe, the first scanner takes all the input there is, and a second finds none.
// stdin: 1
// stdin: 2
import java.util.Scanner;

public class ReadAhead {
    public static void main(String[] args) {
        System.out.println(new Scanner(System.in).nextInt());
        System.out.println(new Scanner(System.in).hasNextInt());
    }
}

// expect: 1
// expect: false
