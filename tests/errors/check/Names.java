import java.util.List;
import java.utl.Map; // expect error
import java.net.Socket;
import static java.lang.Math.sqr; // expect error

class Names {
    int total;
    static int count;

    int twice(int n) { return n * 2; }

    void misspelt(String text, int[] numbers, List<String> list, Map<String, String> lost) {
        totl = 1; // expect error
        twise(2); // expect error
        Strng s; // expect error
        bool flag; // expect error
        ArrayList<String> more; // expect error
        println("x"); // expect error
        int a = text.length; // expect error
        int b = numbers.length(); // expect error
        int c = list.length(); // expect error
        text.toUppercase(); // expect error
        total.toString(); // expect error
        Names n = Names(); // expect error
        int d = Names; // expect error
        System.out.printn(1); // expect error
        system.out.println(1); // expect error
    }

    void lacking() {
        new ProcessBuilder(); // expect error
        System.loadLibrary("m"); // expect error
        java.sql.Time.valueOf(""); // expect error
    }

    static void fromStatic() {
        total = 1; // expect error
        twice(1); // expect error
        Object me = this; // expect error
        Names.twice(1); // expect error
        int x = Names.total; // expect error
        new Inner(); // expect error
    }

    void twice(int n, int n) { // expect error
        int m;
        { int m; } // expect error
        again: again: while (true) { // expect error
            break agian; // expect error
        }
    }

    int early = late; // expect error
    int late;

    class Inner {}
}
