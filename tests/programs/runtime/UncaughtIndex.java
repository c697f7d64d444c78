// A program that catches nothing reports a failed check as java does.
// expect exit: 1
// expect stderr: Exception in thread "main" java.lang.ArrayIndexOutOfBoundsException: Index -2147483648 out of bounds for length 10
// expect stderr: at UncaughtIndex.pick(UncaughtIndex.java:8)
// expect stderr: at UncaughtIndex.main(UncaughtIndex.java:13)
public class UncaughtIndex {
    static int pick(int[] numbers, int index) {
        return 1 + numbers[index];
    }

    public static void main(String[] args) {
        System.out.println(pick(new int[10], 9));
        System.out.println(pick(new int[10], 1 << 31));
    }
}

// expect: 1
