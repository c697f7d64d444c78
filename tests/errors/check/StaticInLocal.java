class StaticInLocal {
    void run(int parameter) {
        class Counter {
            static int peek() { return parameter; } // expect error
        }
        record Maker() {
            Object make() { return new Counter(); } // expect error
        }
    }
}
