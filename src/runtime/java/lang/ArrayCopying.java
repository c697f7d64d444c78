package java.lang;

import mjc.runtime.Machine;

/** The rare paths of {@code System.arraycopy}: arrays of different types, and the messages for a misuse. */
final class ArrayCopying {
    private ArrayCopying() {}

    /** Arrays whose types differ must both hold references. */
    static void checkTypes(Class<?> source, Class<?> target) {
        if (!source.isArray()) {
            throw refusal("source type " + source.getName() + " is not an array");
        }
        if (!target.isArray()) {
            throw refusal("destination type " + target.getName() + " is not an array");
        }
        if (source.getComponentType().isPrimitive() || target.getComponentType().isPrimitive()) {
            throw mismatch(elementKind(source), elementKind(target));
        }
    }

    static void copyChecked(Object[] source, int sourceIndex, Object[] target, int targetIndex, int count) {
        Class<?> from = source.getClass().getComponentType();
        Class<?> to = target.getClass().getComponentType();
        if (to.isAssignableFrom(from)) {
            Machine.copyElements(source, sourceIndex, target, targetIndex, count);
            return;
        }
        for (int offset = 0; offset < count; offset++) {
            Object element = source[sourceIndex + offset];
            if (element != null && !to.isInstance(element)) {
                throw from.isAssignableFrom(to) ? wrongElement(from, to) : mismatch(from.getName(), to.getName());
            }
            target[targetIndex + offset] = element;
        }
    }

    static RuntimeException outOfBounds(Object source, int sourceIndex, Object target, int targetIndex, int count) {
        String problem;
        if (sourceIndex < 0) {
            problem = "source index " + sourceIndex + boundsOf(source);
        } else if (targetIndex < 0) {
            problem = "destination index " + targetIndex + boundsOf(target);
        } else if (count < 0) {
            problem = "length " + count + " is negative";
        } else if (count > Machine.arrayLength(source) - sourceIndex) {
            problem = "last source index " + (sourceIndex + count) + boundsOf(source);
        } else {
            problem = "last destination index " + (targetIndex + count) + boundsOf(target);
        }
        return new ArrayIndexOutOfBoundsException("arraycopy: " + problem);
    }

    private static String boundsOf(Object array) {
        return " out of bounds for " + elementKind(array.getClass()) + "[" + Machine.arrayLength(array) + "]";
    }

    private static String elementKind(Class<?> arrayType) {
        Class<?> element = arrayType.getComponentType();
        return element.isPrimitive() ? element.getName() : "object array";
    }

    private static ArrayStoreException mismatch(String from, String to) {
        return refusal("type mismatch: can not copy " + from + "[] into " + to + "[]");
    }

    private static ArrayStoreException wrongElement(Class<?> from, Class<?> to) {
        return refusal("element type mismatch: can not cast one of the elements of " + from.getName()
                + "[] to the type of the destination array, " + to.getName());
    }

    private static ArrayStoreException refusal(String problem) {
        return new ArrayStoreException("arraycopy: " + problem);
    }
}
