class Wide {
    static long scale(long value, double factor) {
        return (long) (value * factor) + 1;
    }

    public static void main(String[] args) {
        long total = 1;
        for (int round = 0; round < 3; round++) total += scale(round, 2.5);
        System.out.println((int) total);
    }
}
