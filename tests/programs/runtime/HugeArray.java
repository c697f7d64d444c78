// An array that no heap holds is an error that can be caught, and the heap is still usable.
public class HugeArray {
    public static void main(String[] args) {
        try {
            System.out.println(new long[Integer.MAX_VALUE].length);
        } catch (OutOfMemoryError e) {
            System.out.println("no room");
        }
        System.out.println(new long[300].length);
    }
}

// expect: no room
// expect: 300
