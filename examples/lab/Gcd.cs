// Euclid's algorithm, by recursion and by a loop.
class Gcd {
    int recursive(int a, int b) {
        if (b == 0) return a;
        return recursive(b, a % b);
    }

    int iterative(int a, int b) {
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    void main() {
        print(recursive(1071, 462)); // expect: 21
        print(iterative(1071, 462)); // expect: 21
    }
}
