class Arrays {
    static void shift(int[] row, int index) {
        row[index] += row[index + 1];
    }

    public static void main(String[] args) {
        int[][] grid = new int[2][3];
        grid[1] = new int[] {4, 0, 6};
        for (int index = 0; index < grid.length; index++) shift(grid[1], index);
        System.out.println(grid[1][1]);
    }
}
