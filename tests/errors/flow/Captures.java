class Captures {
    AutoCloseable field;

    void locals(int parameter, AutoCloseable resource) throws Exception {
        Runnable later = () -> System.out.println(parameter); // expect error
        parameter = 1;
        int counter = 0;
        Runnable counts = () -> counter++; // expect error
        for (int i = 0; i < 3; i++) {
            new Object() {
                int copy = i; // expect error
            };
        }
        int looped;
        do looped = 1;
        while (parameter > 0);
        class Local {
            int get() {
                return looped; // expect error
            }
        }
        resource = null;
        try (resource) {} // expect error
        try (field) {} // expect error
    }
}
