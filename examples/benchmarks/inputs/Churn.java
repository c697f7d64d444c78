// Allocates 4 GB in arrays of 1 KB, and keeps 1 MB alive.
public class Churn {
    public static void main(String[] args) {
        int[][] kept = new int[1024][];
        for (int i = 0; i < 4 << 20; i++) kept[i % kept.length] = new int[254];
        System.out.println(kept[0].length);
    }
}
