class Arithmetic {
    void main() {
        int a = 7;
        int b = a * 3 - -a;
        print(b % a, b >>> 2, (char) b, 6 * 7);
    }
}
