import java.util.*;
import java.util.stream.*;

/** Bounds with several parts, met by raw types and by method references. */
public class RawBounds {
    static class Old implements Comparable {
        final int size;
        Old(int size) { this.size = size; }
        public int compareTo(Object other) { return size - ((Old) other).size; }
    }

    public static void main(String[] args) {
        List raw = new ArrayList(List.of(3, 1, 2));
        System.out.println(Collections.max(raw));
        Old largest = Collections.max(List.of(new Old(2), new Old(5)));
        System.out.println(largest.size);
        System.out.println(Stream.of("a", new StringBuilder("bc")).map(CharSequence::length).toList());
        // An upper bound on the result rules out println(String) and println(char[]).
        System.out.println(
                "ab".chars().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append));
    }
}
// expect: 3
// expect: 5
// expect: [1, 2]
// expect: ab
