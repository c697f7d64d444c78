public class Table {
    public static void main(String[] args) {
        for (int n = 2; n <= 5; n++) System.out.printf("%2d %6.3f%n", n, Math.sqrt(n));
    }
}
