class FinalFields {
    final int blank;
    final int initialized = 1;

    FinalFields() {
    } // expect error

    FinalFields(boolean early) {
        if (early) return; // expect error
        blank = 1;
    }

    FinalFields(int value) {
        this();
        blank = value; // expect error
    }

    FinalFields(FinalFields other) {
        blank = 1;
        other.blank = 2; // expect error
        initialized = 3; // expect error
    }

    static class WithoutConstructor {
        static final int NEVER; // expect error
        final int field; // expect error
    }

    static class ReadEarly {
        final int field;

        ReadEarly() {
            int copy = this.field; // expect error
            field = 1;
        }

        void later() {
            field = 2; // expect error
        }
    }

    record Compact(int value) {
        Compact {
            this.value = value; // expect error
        }
    }
}
