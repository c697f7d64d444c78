/** A class whose superclass fails to initialise has failed too, and is refused by its own name from then on. */
public class FailedSuperclass {
    static class Parent { static int value = 1 / "".length(); }
    static class Child extends Parent {}
    static class Grandchild extends Child {}
    static class Sibling extends Parent {}

    static void attempt(Runnable use) {
        try {
            use.run();
        } catch (LinkageError error) {
            System.out.println(error + " / " + error.getCause());
        }
    }

    public static void main(String[] args) {
        attempt(Grandchild::new);
        attempt(Grandchild::new);
        attempt(Child::new);
        attempt(Sibling::new);
        attempt(Sibling::new);
    }
}
// expect: java.lang.ExceptionInInitializerError / java.lang.ArithmeticException: / by zero
// expect: java.lang.NoClassDefFoundError: Could not initialize class FailedSuperclass$Grandchild / java.lang.ExceptionInInitializerError: Exception java.lang.ExceptionInInitializerError [in thread "main"]
// expect: java.lang.NoClassDefFoundError: Could not initialize class FailedSuperclass$Child / java.lang.ExceptionInInitializerError: Exception java.lang.ExceptionInInitializerError [in thread "main"]
// expect: java.lang.NoClassDefFoundError: Could not initialize class FailedSuperclass$Parent / java.lang.ExceptionInInitializerError: Exception java.lang.ArithmeticException: / by zero [in thread "main"]
// expect: java.lang.NoClassDefFoundError: Could not initialize class FailedSuperclass$Sibling / java.lang.ExceptionInInitializerError: Exception java.lang.NoClassDefFoundError: Could not initialize class FailedSuperclass$Parent [in thread "main"]
