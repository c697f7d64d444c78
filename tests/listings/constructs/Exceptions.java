class Exceptions {
    public static void main(String[] args) {
        for (int divisor = 0; divisor < 2; divisor++) {
            try {
                System.out.println(10 / divisor);
            } catch (ArithmeticException e) {
                System.out.println(-1);
            }
        }
    }
}
