class Calls {
    int counter;

    int power(int base, int exponent) {
        counter++;
        if (exponent == 0) return 1;
        return base * power(base, exponent - 1);
    }

    void main() {
        print(power(2, 5), counter);
    }
}
