package java.lang;

import java.util.stream.IntStream;

/** Any text whose UTF-16 units can be read by index. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }

    default void getChars(int begin, int end, char[] target, int targetIndex) {
        toString().getChars(begin, end, target, targetIndex);
    }

    default IntStream chars() {
        return IntStream.range(0, length()).map(index -> charAt(index));
    }

    default IntStream codePoints() {
        int[] codePoints = new int[Character.codePointCount(this, 0, length())];
        for (int count = 0, index = 0; count < codePoints.length; count++) {
            codePoints[count] = Character.codePointAt(this, index);
            index += Character.charCount(codePoints[count]);
        }
        return IntStream.of(codePoints);
    }

    static int compare(CharSequence left, CharSequence right) {
        return left.toString().compareTo(right.toString());
    }
}
