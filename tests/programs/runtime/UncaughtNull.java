public class UncaughtNull {
    public static void main(String[] args) {
        int[][] größen = new int[2][];
        int row = 1;
        größen[row][0] = 1;
    }
}
// expect exit: 1
// expect stderr: java.lang.NullPointerException: Cannot store to int array because "größen[row]" is null
// expect stderr: at UncaughtNull.main(UncaughtNull.java:5)
