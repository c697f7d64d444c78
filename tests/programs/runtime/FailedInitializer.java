// A class whose initialiser failed stays unusable. Superclasses go first, and only on first use.
public class FailedInitializer {
    static class Base {
        static { System.out.println("Base"); }
    }

    static class Plain extends Base {}

    static class Broken extends Plain {
        static int zero;
        static int value = 1 / zero;
    }

    public static void main(String[] args) {
        System.out.println("main");
        for (int round = 0; round < 2; round++) {
            try {
                System.out.println(Broken.value);
            } catch (ExceptionInInitializerError e) {
                System.out.println("first: " + e.getCause());
            } catch (NoClassDefFoundError e) {
                System.out.println("later: " + e.getMessage());
            }
        }
        new Plain();
    }
}

// expect: main
// expect: Base
// expect: first: java.lang.ArithmeticException: / by zero
// expect: later: Could not initialize class FailedInitializer$Broken
