// Does not compile.
public class Range {
    public static void main(String[] args) {
        System.out.println("count: " + count);
    }
}
