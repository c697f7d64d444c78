class Relaxations {
    int total = 5;

    int sign(int n) {
        if (n > 0) return 1;
    }

    int early() {
        return 7;
        print(8);
    }

    void main() {
        for (int i, i = 0; i < 2; i++) {
            int fresh;
            fresh += 3;
            print(fresh);
        }
        // expect: 3
        // expect: 3
        switch (total) {
            case 0:
                int skipped = 9;
            default:
                print(skipped); // expect: 0
        }
        print(sign(4), sign(-4), early());
        // expect: 1
        // expect: 0
        // expect: 7
        bool yes = total > 1;
        print(yes, 'a');
        // expect: -1
        // expect: 97
    }
}
