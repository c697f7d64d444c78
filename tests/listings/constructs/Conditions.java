class Conditions {
    int sign(int n) {
        if (n < 0) {
            return -1;
        } else if (n == 0) {
            return 0;
        }
        return 1;
    }

    void main() {
        int n = sign(5);
        boolean inside = n > 0 && n < 9;
        if (!inside || n == 3) print(inside ? 1 : 2);
    }
}
