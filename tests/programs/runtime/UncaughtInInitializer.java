// expect exit: 1
// expect stderr: Exception in thread "main" java.lang.ExceptionInInitializerError
// expect stderr: Caused by: java.lang.NegativeArraySizeException: -1
public class UncaughtInInitializer {
    static class Table {
        static int size = -1;
        static int[] entries = new int[size];
    }

    public static void main(String[] args) {
        System.out.println("before");
        System.out.println(Table.size);
    }
}

// expect: before
