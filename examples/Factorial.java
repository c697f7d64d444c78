// Textbook MiniJava. It fits the course's own machine: try `mjc compile examples/Factorial.java --machine utrecht`.
class Factorial {
    public static void main(String[] args) {
        System.out.println(new Multiplier().factorial(10)); // expect: 3628800
    }
}

class Multiplier {
    public int factorial(int n) {
        if (n < 2) return 1;
        return n * this.factorial(n - 1);
    }
}
