class MissingReturn {
    int withoutElse(int n) {
        if (n > 0) return 1;
        else if (n <= 0) return 0;
    } // expect error

    int withBreak() {
        while (true) break;
    } // expect error

    int withoutDefault(int n) {
        switch (n) {
            case 0: return 1;
        }
    } // expect error

    int afterCatch() {
        try {
            return 1;
        } catch (RuntimeException e) {
        }
    } // expect error

    Object anonymous = new Object() {
        public String toString() {} // expect error
    };

    int withoutYield(int n) {
        return switch (n) {
            case 0 -> {
                if (n > 0) yield 1;
            } // expect error
            default -> 2;
        };
    }
}
