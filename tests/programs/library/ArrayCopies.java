// System.arraycopy, with overlap and with each kind of misuse.
import java.util.Arrays;

public class ArrayCopies {
    public static void main(String[] args) {
        long[] numbers = {1, 2, 3, 4};
        System.arraycopy(numbers, 0, numbers, 1, 3);
        String[] words = new String[2];
        attempt(() -> System.arraycopy(new Object[] {"fits", 1}, 0, words, 0, 2));
        System.out.println(Arrays.toString(numbers) + Arrays.toString(words));
        attempt(() -> System.arraycopy(numbers, 2, numbers, 0, 3));
        attempt(() -> System.arraycopy(words, 0, words, -1, 1));
        attempt(() -> System.arraycopy(numbers, 0, new int[4], 0, 1));
        attempt(() -> System.arraycopy("text", 0, words, 0, 1));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}

// expect: java.lang.ArrayStoreException: arraycopy: element type mismatch: can not cast one of the elements of java.lang.Object[] to the type of the destination array, java.lang.String
// expect: [1, 1, 2, 3][fits, null]
// expect: java.lang.ArrayIndexOutOfBoundsException: arraycopy: last source index 5 out of bounds for long[4]
// expect: java.lang.ArrayIndexOutOfBoundsException: arraycopy: destination index -1 out of bounds for object array[2]
// expect: java.lang.ArrayStoreException: arraycopy: type mismatch: can not copy long[] into int[]
// expect: java.lang.ArrayStoreException: arraycopy: source type java.lang.String is not an array
