package java.util;

/**
 * The overloads by which Arrays compares arrays, or ranges of them. ArrayContents does the work, given how the elements
 * at an index compare.
 */
class ArrayComparisons {
    ArrayComparisons() {}

    public static boolean equals(int[] a, int[] b) {
        return ArrayContents.equal(a, b, i -> a[i] == b[i]);
    }

    public static boolean equals(int[] a, int fromA, int toA, int[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(int[] a, int[] b) {
        return ArrayContents.mismatch(a, b, i -> a[i] == b[i]);
    }

    public static int mismatch(int[] a, int fromA, int toA, int[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(int[] a, int[] b) {
        return ArrayContents.compare(a, b, i -> Integer.compare(a[i], b[i]));
    }

    public static int compare(int[] a, int fromA, int toA, int[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(long[] a, long[] b) {
        return ArrayContents.equal(a, b, i -> a[i] == b[i]);
    }

    public static boolean equals(long[] a, int fromA, int toA, long[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(long[] a, long[] b) {
        return ArrayContents.mismatch(a, b, i -> a[i] == b[i]);
    }

    public static int mismatch(long[] a, int fromA, int toA, long[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(long[] a, long[] b) {
        return ArrayContents.compare(a, b, i -> Long.compare(a[i], b[i]));
    }

    public static int compare(long[] a, int fromA, int toA, long[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(char[] a, char[] b) {
        return ArrayContents.equal(a, b, i -> a[i] == b[i]);
    }

    public static boolean equals(char[] a, int fromA, int toA, char[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(char[] a, char[] b) {
        return ArrayContents.mismatch(a, b, i -> a[i] == b[i]);
    }

    public static int mismatch(char[] a, int fromA, int toA, char[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(char[] a, char[] b) {
        return ArrayContents.compare(a, b, i -> Character.compare(a[i], b[i]));
    }

    public static int compare(char[] a, int fromA, int toA, char[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(short[] a, short[] b) {
        return ArrayContents.equal(a, b, i -> a[i] == b[i]);
    }

    public static boolean equals(short[] a, int fromA, int toA, short[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(short[] a, short[] b) {
        return ArrayContents.mismatch(a, b, i -> a[i] == b[i]);
    }

    public static int mismatch(short[] a, int fromA, int toA, short[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(short[] a, short[] b) {
        return ArrayContents.compare(a, b, i -> Short.compare(a[i], b[i]));
    }

    public static int compare(short[] a, int fromA, int toA, short[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(byte[] a, byte[] b) {
        return ArrayContents.equal(a, b, i -> a[i] == b[i]);
    }

    public static boolean equals(byte[] a, int fromA, int toA, byte[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(byte[] a, byte[] b) {
        return ArrayContents.mismatch(a, b, i -> a[i] == b[i]);
    }

    public static int mismatch(byte[] a, int fromA, int toA, byte[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(byte[] a, byte[] b) {
        return ArrayContents.compare(a, b, i -> Byte.compare(a[i], b[i]));
    }

    public static int compare(byte[] a, int fromA, int toA, byte[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return ArrayContents.equal(a, b, i -> a[i] == b[i]);
    }

    public static boolean equals(boolean[] a, int fromA, int toA, boolean[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        return ArrayContents.mismatch(a, b, i -> a[i] == b[i]);
    }

    public static int mismatch(boolean[] a, int fromA, int toA, boolean[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(boolean[] a, boolean[] b) {
        return ArrayContents.compare(a, b, i -> Boolean.compare(a[i], b[i]));
    }

    public static int compare(boolean[] a, int fromA, int toA, boolean[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(double[] a, double[] b) {
        return ArrayContents.equal(a, b, i -> Double.compare(a[i], b[i]) == 0);
    }

    public static boolean equals(double[] a, int fromA, int toA, double[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(double[] a, double[] b) {
        return ArrayContents.mismatch(a, b, i -> Double.compare(a[i], b[i]) == 0);
    }

    public static int mismatch(double[] a, int fromA, int toA, double[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(double[] a, double[] b) {
        return ArrayContents.compare(a, b, i -> Double.compare(a[i], b[i]));
    }

    public static int compare(double[] a, int fromA, int toA, double[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(float[] a, float[] b) {
        return ArrayContents.equal(a, b, i -> Float.compare(a[i], b[i]) == 0);
    }

    public static boolean equals(float[] a, int fromA, int toA, float[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(float[] a, float[] b) {
        return ArrayContents.mismatch(a, b, i -> Float.compare(a[i], b[i]) == 0);
    }

    public static int mismatch(float[] a, int fromA, int toA, float[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int compare(float[] a, float[] b) {
        return ArrayContents.compare(a, b, i -> Float.compare(a[i], b[i]));
    }

    public static int compare(float[] a, int fromA, int toA, float[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static boolean equals(Object[] a, Object[] b) {
        return ArrayContents.equal(a, b, i -> Objects.equals(a[i], b[i]));
    }

    public static boolean equals(Object[] a, int fromA, int toA, Object[] b, int fromB, int toB) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static int mismatch(Object[] a, Object[] b) {
        return ArrayContents.mismatch(a, b, i -> Objects.equals(a[i], b[i]));
    }

    public static int mismatch(Object[] a, int fromA, int toA, Object[] b, int fromB, int toB) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return ArrayContents.compare(a, b, i -> nullsFirst(a[i], b[i]));
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, int fromA, int toA, T[] b, int fromB, int toB) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB));
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        return ArrayContents.equal(a, b, i -> a[i] == b[i] || order.compare(a[i], b[i]) == 0);
    }

    public static <T> boolean equals(T[] a, int fromA, int toA, T[] b, int fromB, int toB,
            Comparator<? super T> order) {
        return equals(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB), order);
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return ArrayContents.mismatch(a, b, i -> a[i] == b[i] || order.compare(a[i], b[i]) == 0);
    }

    public static <T> int mismatch(T[] a, int fromA, int toA, T[] b, int fromB, int toB, Comparator<? super T> order) {
        return mismatch(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB), order);
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        return ArrayContents.compare(a, b, i -> a[i] == b[i] ? 0 : order.compare(a[i], b[i]));
    }

    public static <T> int compare(T[] a, int fromA, int toA, T[] b, int fromB, int toB, Comparator<? super T> order) {
        return compare(ArrayBlocks.slice(a, fromA, toA), ArrayBlocks.slice(b, fromB, toB), order);
    }

    public static boolean deepEquals(Object[] a, Object[] b) {
        return NestedArrays.equal(a, b);
    }

    private static <T extends Comparable<? super T>> int nullsFirst(T a, T b) {
        return a == b ? 0 : a == null ? -1 : b == null ? 1 : a.compareTo(b);
    }
}
