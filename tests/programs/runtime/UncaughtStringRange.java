// expect exit: 1
// expect stderr: java.lang.StringIndexOutOfBoundsException: begin 2, end 9, length 5
// expect stderr: at UncaughtStringRange.main(UncaughtStringRange.java:7)
public class UncaughtStringRange {
    public static void main(String[] args) {
        System.out.println("hello".charAt(1));
        System.out.println("hello".substring(2, 9));
    }
}

// expect: e
