class FinalLocals {
    void locals(final int parameter, boolean flag) throws Exception {
        parameter = 1; // expect error
        final int initialized = 1;
        initialized++; // expect error
        final int twice;
        if (flag) twice = 1;
        twice = 2; // expect error
        final int looped;
        while (flag) looped = 1; // expect error
        final int tried;
        try {
            tried = 1;
        } catch (IllegalStateException | IllegalArgumentException e) {
            tried = 2; // expect error
            e = null; // expect error
        }
        try (AutoCloseable resource = null) {
            resource = null; // expect error
        }
    }
}
