// expect exit: 1
// expect stderr: java.lang.StringIndexOutOfBoundsException: String index out of range: 5
public class UncaughtCharIndex {
    public static void main(String[] args) {
        System.out.println("hello".charAt(5));
    }
}
