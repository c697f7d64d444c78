class Sum {
    void main() {
        int sum = 0;
        for (int n = 1; n <= 3; n++) sum += n;
        print(sum); // expect: 6
    }
}
