class Loops {
    void main() {
        for (int i = 0; i < 3; i++) {
            if (i == 1) continue;
            print(i);
        }
        int n = 3;
        while (true) {
            int half = n >> 1;
            if (half == 0) break;
            n = half;
        }
        do {
            n += 2;
        } while (n < 5);
    }
}
