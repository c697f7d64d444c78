import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Scanner;

/** A student's own test: it feeds a method its input, and looks at what it prints. */
public class Redirected {
    static void greet() {
        System.out.printf("Hello, %s!", new Scanner(System.in).nextLine()).println();
        List.of(1, 2).forEach(System.out::print);
        new IllegalStateException("logged").printStackTrace();
    }

    public static void main(String[] args) {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream(), logged = new ByteArrayOutputStream();
        System.out.println("before");
        System.setIn(new ByteArrayInputStream("Ada\n".getBytes()));
        System.setOut(new PrintStream(printed));
        System.setErr(new PrintStream(logged));
        greet();
        console.println(System.out == console);
        System.setOut(console);
        System.out.println(printed.toString().lines().map(String::length).toList());
        System.out.println(logged.toString().lines().findFirst().get());
    }
}
// expect: before
// expect: false
// expect: [11, 2]
// expect: java.lang.IllegalStateException: logged
