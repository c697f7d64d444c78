package java.util;

import java.util.function.IntUnaryOperator;

/**
 * Quicksort for arrays of numbers. Ints and longs are sorted in place; the other types are first turned into int or
 * long keys that order the same way. Pivots come from scattered places, so no everyday pattern makes it slow.
 */
final class PrimitiveSort {
    private static final int INSERTION_LIMIT = 12;

    private PrimitiveSort() {}

    static void sort(int[] a, int from, int to) {
        Bounds.checkArrayRange(from, to, a.length);
        quicksort(a, from, to - 1);
    }

    private static void quicksort(int[] a, int low, int high) {
        while (high - low >= INSERTION_LIMIT) {
            int pivot = median(a[low], a[scattered(low, high)], a[(low + high) >> 1]);
            int left = low;
            int right = high;
            while (left <= right) {
                while (a[left] < pivot) {
                    left++;
                }
                while (a[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int moved = a[left];
                    a[left++] = a[right];
                    a[right--] = moved;
                }
            }
            quicksort(a, low, right);
            low = left;
        }
        for (int next = low + 1; next <= high; next++) {
            int value = a[next];
            int hole = next;
            while (hole > low && a[hole - 1] > value) {
                a[hole] = a[hole - 1];
                hole--;
            }
            a[hole] = value;
        }
    }

    private static int median(int a, int b, int c) {
        if (a < b) {
            return b < c ? b : a < c ? c : a;
        }
        return a < c ? a : b < c ? c : b;
    }

    static void sort(long[] a, int from, int to) {
        Bounds.checkArrayRange(from, to, a.length);
        quicksort(a, from, to - 1);
    }

    private static void quicksort(long[] a, int low, int high) {
        while (high - low >= INSERTION_LIMIT) {
            long pivot = median(a[low], a[scattered(low, high)], a[(low + high) >> 1]);
            int left = low;
            int right = high;
            while (left <= right) {
                while (a[left] < pivot) {
                    left++;
                }
                while (a[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    long moved = a[left];
                    a[left++] = a[right];
                    a[right--] = moved;
                }
            }
            quicksort(a, low, right);
            low = left;
        }
        for (int next = low + 1; next <= high; next++) {
            long value = a[next];
            int hole = next;
            while (hole > low && a[hole - 1] > value) {
                a[hole] = a[hole - 1];
                hole--;
            }
            a[hole] = value;
        }
    }

    private static long median(long a, long b, long c) {
        if (a < b) {
            return b < c ? b : a < c ? c : a;
        }
        return a < c ? a : b < c ? c : b;
    }

    private static int scattered(int low, int high) {
        return low + ((low * 31 + high) * 0x9E3779B1 & Integer.MAX_VALUE) % (high - low + 1);
    }

    static void sort(char[] a, int from, int to) {
        int[] keys = sortedKeys(from, to, a.length, i -> a[i]);
        for (int i = from; i < to; i++) {
            a[i] = (char) keys[i - from];
        }
    }

    static void sort(short[] a, int from, int to) {
        int[] keys = sortedKeys(from, to, a.length, i -> a[i]);
        for (int i = from; i < to; i++) {
            a[i] = (short) keys[i - from];
        }
    }

    static void sort(byte[] a, int from, int to) {
        int[] keys = sortedKeys(from, to, a.length, i -> a[i]);
        for (int i = from; i < to; i++) {
            a[i] = (byte) keys[i - from];
        }
    }

    static void sort(float[] a, int from, int to) {
        int[] keys = sortedKeys(from, to, a.length, i -> flipNegative(Float.floatToIntBits(a[i])));
        for (int i = from; i < to; i++) {
            a[i] = Float.intBitsToFloat(flipNegative(keys[i - from]));
        }
    }

    static void sort(double[] a, int from, int to) {
        Bounds.checkArrayRange(from, to, a.length);
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = flipNegative(Double.doubleToLongBits(a[i]));
        }
        quicksort(keys, 0, keys.length - 1);
        for (int i = from; i < to; i++) {
            a[i] = Double.longBitsToDouble(flipNegative(keys[i - from]));
        }
    }

    private static int[] sortedKeys(int from, int to, int length, IntUnaryOperator keyAt) {
        Bounds.checkArrayRange(from, to, length);
        int[] keys = new int[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = keyAt.applyAsInt(i);
        }
        quicksort(keys, 0, keys.length - 1);
        return keys;
    }

    /** Makes floating-point bits order as integers do, with -0.0 before 0.0 and NaN last. It is its own inverse. */
    private static int flipNegative(int bits) {
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }

    private static long flipNegative(long bits) {
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
}
