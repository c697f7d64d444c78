package java.util;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Sorting, searching, copying, hashing and printing of arrays. This class is the table of overloads; the work is done
 * once for all element types in ArrayBlocks and ArrayContents, and by the two sorts.
 */
public class Arrays extends ArrayComparisons {
    private Arrays() {}

    @SafeVarargs
    public static <T> List<T> asList(T... elements) {
        return new ArrayView<T>(Objects.requireNonNull(elements));
    }

    public static void sort(int[] a) {
        PrimitiveSort.sort(a, 0, a.length);
    }

    public static void sort(int[] a, int from, int to) {
        PrimitiveSort.sort(a, from, to);
    }

    public static void sort(long[] a) {
        PrimitiveSort.sort(a, 0, a.length);
    }

    public static void sort(long[] a, int from, int to) {
        PrimitiveSort.sort(a, from, to);
    }

    public static void sort(double[] a) {
        PrimitiveSort.sort(a, 0, a.length);
    }

    public static void sort(double[] a, int from, int to) {
        PrimitiveSort.sort(a, from, to);
    }

    public static void sort(float[] a) {
        PrimitiveSort.sort(a, 0, a.length);
    }

    public static void sort(float[] a, int from, int to) {
        PrimitiveSort.sort(a, from, to);
    }

    public static void sort(char[] a) {
        PrimitiveSort.sort(a, 0, a.length);
    }

    public static void sort(char[] a, int from, int to) {
        PrimitiveSort.sort(a, from, to);
    }

    public static void sort(short[] a) {
        PrimitiveSort.sort(a, 0, a.length);
    }

    public static void sort(short[] a, int from, int to) {
        PrimitiveSort.sort(a, from, to);
    }

    public static void sort(byte[] a) {
        PrimitiveSort.sort(a, 0, a.length);
    }

    public static void sort(byte[] a, int from, int to) {
        PrimitiveSort.sort(a, from, to);
    }

    public static void sort(Object[] a) {
        StableSort.sort(a, 0, a.length, null);
    }

    public static void sort(Object[] a, int from, int to) {
        StableSort.sort(a, from, to, null);
    }

    public static <T> void sort(T[] a, Comparator<? super T> comparator) {
        StableSort.sort(a, 0, a.length, comparator);
    }

    public static <T> void sort(T[] a, int from, int to, Comparator<? super T> comparator) {
        StableSort.sort(a, from, to, comparator);
    }

    public static void parallelSort(int[] a) {
        sort(a);
    }

    public static void parallelSort(long[] a) {
        sort(a);
    }

    public static void parallelSort(double[] a) {
        sort(a);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] a) {
        sort(a);
    }

    public static <T> void parallelSort(T[] a, Comparator<? super T> comparator) {
        sort(a, comparator);
    }

    public static int binarySearch(int[] a, int key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(int[] a, int from, int to, int key) {
        return ArrayContents.search(from, to, a.length, i -> Integer.compare(a[i], key));
    }

    public static int binarySearch(long[] a, long key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(long[] a, int from, int to, long key) {
        return ArrayContents.search(from, to, a.length, i -> Long.compare(a[i], key));
    }

    public static int binarySearch(double[] a, double key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(double[] a, int from, int to, double key) {
        return ArrayContents.search(from, to, a.length, i -> Double.compare(a[i], key));
    }

    public static int binarySearch(float[] a, float key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(float[] a, int from, int to, float key) {
        return ArrayContents.search(from, to, a.length, i -> Float.compare(a[i], key));
    }

    public static int binarySearch(char[] a, char key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(char[] a, int from, int to, char key) {
        return ArrayContents.search(from, to, a.length, i -> Character.compare(a[i], key));
    }

    public static int binarySearch(short[] a, short key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(short[] a, int from, int to, short key) {
        return ArrayContents.search(from, to, a.length, i -> Short.compare(a[i], key));
    }

    public static int binarySearch(byte[] a, byte key) {
        return binarySearch(a, 0, a.length, key);
    }

    public static int binarySearch(byte[] a, int from, int to, byte key) {
        return ArrayContents.search(from, to, a.length, i -> Byte.compare(a[i], key));
    }

    public static int binarySearch(Object[] a, Object key) {
        return binarySearch(a, 0, a.length, key, null);
    }

    public static int binarySearch(Object[] a, int from, int to, Object key) {
        return binarySearch(a, from, to, key, null);
    }

    public static <T> int binarySearch(T[] a, T key, Comparator<? super T> comparator) {
        return binarySearch(a, 0, a.length, key, comparator);
    }

    public static <T> int binarySearch(T[] a, int from, int to, T key, Comparator<? super T> comparator) {
        Comparator<T> order = NaturalOrder.<T>ifNull(comparator);
        return ArrayContents.search(from, to, a.length, i -> order.compare(a[i], key));
    }

    public static void fill(int[] a, int value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(int[] a, int from, int to, int value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(long[] a, long value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(long[] a, int from, int to, long value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(double[] a, double value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(double[] a, int from, int to, double value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(float[] a, float value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(float[] a, int from, int to, float value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(char[] a, char value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(char[] a, int from, int to, char value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(short[] a, short value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(short[] a, int from, int to, short value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(byte[] a, byte value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(byte[] a, int from, int to, byte value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(boolean[] a, boolean value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(boolean[] a, int from, int to, boolean value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void fill(Object[] a, Object value) {
        fill(a, 0, a.length, value);
    }

    public static void fill(Object[] a, int from, int to, Object value) {
        Bounds.checkArrayRange(from, to, a.length);
        if (from < to) {
            a[from] = value;
            ArrayBlocks.repeatFirst(a, from, to);
        }
    }

    public static void setAll(int[] a, IntUnaryOperator generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsInt(i);
        }
    }

    public static void setAll(long[] a, IntToLongFunction generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsLong(i);
        }
    }

    public static void setAll(double[] a, IntToDoubleFunction generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.applyAsDouble(i);
        }
    }

    public static <T> void setAll(T[] a, IntFunction<? extends T> generator) {
        for (int i = 0; i < a.length; i++) {
            a[i] = generator.apply(i);
        }
    }

    public static void parallelSetAll(int[] a, IntUnaryOperator generator) {
        setAll(a, generator);
    }

    public static void parallelSetAll(long[] a, IntToLongFunction generator) {
        setAll(a, generator);
    }

    public static void parallelSetAll(double[] a, IntToDoubleFunction generator) {
        setAll(a, generator);
    }

    public static <T> void parallelSetAll(T[] a, IntFunction<? extends T> generator) {
        setAll(a, generator);
    }

    public static void parallelPrefix(int[] a, IntBinaryOperator operator) {
        for (int i = 1; i < a.length; i++) {
            a[i] = operator.applyAsInt(a[i - 1], a[i]);
        }
    }

    public static void parallelPrefix(long[] a, LongBinaryOperator operator) {
        for (int i = 1; i < a.length; i++) {
            a[i] = operator.applyAsLong(a[i - 1], a[i]);
        }
    }

    public static void parallelPrefix(double[] a, DoubleBinaryOperator operator) {
        for (int i = 1; i < a.length; i++) {
            a[i] = operator.applyAsDouble(a[i - 1], a[i]);
        }
    }

    public static <T> void parallelPrefix(T[] a, BinaryOperator<T> operator) {
        for (int i = 1; i < a.length; i++) {
            a[i] = operator.apply(a[i - 1], a[i]);
        }
    }

    public static int[] copyOf(int[] original, int length) {
        return ArrayBlocks.copy(original, 0, new int[length]);
    }

    public static int[] copyOfRange(int[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new int[ArrayBlocks.rangeLength(from, to)]);
    }

    public static long[] copyOf(long[] original, int length) {
        return ArrayBlocks.copy(original, 0, new long[length]);
    }

    public static long[] copyOfRange(long[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new long[ArrayBlocks.rangeLength(from, to)]);
    }

    public static double[] copyOf(double[] original, int length) {
        return ArrayBlocks.copy(original, 0, new double[length]);
    }

    public static double[] copyOfRange(double[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new double[ArrayBlocks.rangeLength(from, to)]);
    }

    public static float[] copyOf(float[] original, int length) {
        return ArrayBlocks.copy(original, 0, new float[length]);
    }

    public static float[] copyOfRange(float[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new float[ArrayBlocks.rangeLength(from, to)]);
    }

    public static char[] copyOf(char[] original, int length) {
        return ArrayBlocks.copy(original, 0, new char[length]);
    }

    public static char[] copyOfRange(char[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new char[ArrayBlocks.rangeLength(from, to)]);
    }

    public static short[] copyOf(short[] original, int length) {
        return ArrayBlocks.copy(original, 0, new short[length]);
    }

    public static short[] copyOfRange(short[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new short[ArrayBlocks.rangeLength(from, to)]);
    }

    public static byte[] copyOf(byte[] original, int length) {
        return ArrayBlocks.copy(original, 0, new byte[length]);
    }

    public static byte[] copyOfRange(byte[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new byte[ArrayBlocks.rangeLength(from, to)]);
    }

    public static boolean[] copyOf(boolean[] original, int length) {
        return ArrayBlocks.copy(original, 0, new boolean[length]);
    }

    public static boolean[] copyOfRange(boolean[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, new boolean[ArrayBlocks.rangeLength(from, to)]);
    }

    public static <T> T[] copyOf(T[] original, int length) {
        return ArrayBlocks.copy(original, 0, ArrayBlocks.newLike(original, length));
    }

    public static <T> T[] copyOfRange(T[] original, int from, int to) {
        return ArrayBlocks.copy(original, from, ArrayBlocks.newLike(original, ArrayBlocks.rangeLength(from, to)));
    }

    public static int hashCode(int[] a) {
        return ArrayContents.hash(a, i -> a[i]);
    }

    public static int hashCode(char[] a) {
        return ArrayContents.hash(a, i -> a[i]);
    }

    public static int hashCode(short[] a) {
        return ArrayContents.hash(a, i -> a[i]);
    }

    public static int hashCode(byte[] a) {
        return ArrayContents.hash(a, i -> a[i]);
    }

    public static int hashCode(long[] a) {
        return ArrayContents.hash(a, i -> Long.hashCode(a[i]));
    }

    public static int hashCode(double[] a) {
        return ArrayContents.hash(a, i -> Double.hashCode(a[i]));
    }

    public static int hashCode(float[] a) {
        return ArrayContents.hash(a, i -> Float.hashCode(a[i]));
    }

    public static int hashCode(boolean[] a) {
        return ArrayContents.hash(a, i -> Boolean.hashCode(a[i]));
    }

    public static int hashCode(Object[] a) {
        return Objects.hash(a);
    }

    public static int deepHashCode(Object[] a) {
        return NestedArrays.hash(a);
    }

    public static String toString(int[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(long[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(double[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(float[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(char[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(short[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(byte[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(boolean[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String toString(Object[] a) {
        return ArrayContents.text(a, (text, i) -> text.append(a[i]));
    }

    public static String deepToString(Object[] a) {
        return NestedArrays.text(a, null);
    }

    public static <T> Spliterator<T> spliterator(T[] a) {
        return Spliterators.<T>spliterator(a, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static IntStream stream(int[] a) {
        return IntStream.of(a);
    }

    public static IntStream stream(int[] a, int from, int to) {
        return ArrayContents.indices(from, to, a.length).map(i -> a[i]);
    }

    public static LongStream stream(long[] a) {
        return LongStream.of(a);
    }

    public static LongStream stream(long[] a, int from, int to) {
        return ArrayContents.indices(from, to, a.length).mapToLong(i -> a[i]);
    }

    public static DoubleStream stream(double[] a) {
        return DoubleStream.of(a);
    }

    public static DoubleStream stream(double[] a, int from, int to) {
        return ArrayContents.indices(from, to, a.length).mapToDouble(i -> a[i]);
    }

    public static <T> Stream<T> stream(T[] a) {
        return Stream.of(a);
    }

    public static <T> Stream<T> stream(T[] a, int from, int to) {
        return ArrayContents.indices(from, to, a.length).mapToObj(i -> a[i]);
    }
}
