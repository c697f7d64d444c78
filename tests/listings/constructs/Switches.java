class Switches {
    int days(int month) {
        switch (month) {
            case 2: return 28;
            case 4: case 6: case 9: case 11: return 30;
            default: return 31;
        }
    }

    void main() {
        for (int month = 1; month < 4; month++) {
            switch (days(month)) {
                case 28: print(0);
                case 30: print(1); break;
            }
        }
    }
}
