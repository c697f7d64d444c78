// The primes below 12. A field is a global, and a `for` header may mix declarations and expressions.
class Primes {
    int divisions;

    bool divides(int divisor, int n) {
        divisions++;
        return n % divisor == 0;
    }

    bool isPrime(int n) {
        for (int divisor, divisor = 2; divisor * divisor <= n; divisor++) {
            if (divides(divisor, n)) return false;
        }
        return true;
    }

    void main() {
        for (int n = 2; n < 12; n += 1) {
            if (isPrime(n)) print(n);
        }
        // expect: 2
        // expect: 3
        // expect: 5
        // expect: 7
        // expect: 11
        print(divisions); // expect: 10
    }
}
