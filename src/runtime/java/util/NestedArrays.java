package java.util;

/** Equality, hash code and text of values that may be arrays, to any depth. */
final class NestedArrays {
    private NestedArrays() {}

    static boolean equal(Object a, Object b) {
        if (a == b) {
            return true;
        }
        if (a == null || b == null) {
            return false;
        }
        if (a instanceof Object[] left && b instanceof Object[] right) {
            return ArrayContents.equal(left, right, i -> equal(left[i], right[i]));
        }
        if (a instanceof int[] left && b instanceof int[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof long[] left && b instanceof long[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof double[] left && b instanceof double[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof float[] left && b instanceof float[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof char[] left && b instanceof char[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof short[] left && b instanceof short[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof byte[] left && b instanceof byte[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof boolean[] left && b instanceof boolean[] right) {
            return Arrays.equals(left, right);
        }
        return a.equals(b);
    }

    static int hash(Object value) {
        if (value instanceof Object[] array) {
            return ArrayContents.hash(array, i -> hash(array[i]));
        }
        if (value instanceof int[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof long[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof double[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof float[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof char[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof short[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof byte[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof boolean[] array) {
            return Arrays.hashCode(array);
        }
        return Objects.hashCode(value);
    }

    /** The path holds the arrays that enclose the value, so that one which contains itself is cut short. */
    static String text(Object value, Path path) {
        if (value instanceof Object[] array) {
            for (Path step = path; step != null; step = step.outer) {
                if (step.array == array) {
                    return "[...]";
                }
            }
            Path inner = new Path(array, path);
            return ArrayContents.text(array, (text, i) -> text.append(text(array[i], inner)));
        }
        if (value instanceof int[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof long[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof double[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof float[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof char[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof short[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof byte[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof boolean[] array) {
            return Arrays.toString(array);
        }
        return String.valueOf(value);
    }

    static final class Path {
        final Object[] array;
        final Path outer;

        Path(Object[] array, Path outer) {
            this.array = array;
            this.outer = outer;
        }
    }
}
