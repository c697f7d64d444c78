// Elements pass through the stages one at a time, and only as many as are needed.
import java.util.*;
import java.util.stream.*;

public class Laziness {
    static void trace(Object value) {
        System.out.print(value + " ");
    }

    public static void main(String[] args) {
        System.out.println(Stream.of("a", "bb", "cc", "d").peek(Laziness::trace).map(String::length)
                .peek(Laziness::trace).anyMatch(n -> n == 2));
        System.out.println(Stream.iterate(1, n -> n * 2).peek(Laziness::trace).skip(2).limit(3).toList());
        System.out.println(Stream.of(3, 1, 2).peek(Laziness::trace).sorted().peek(Laziness::trace).findFirst());
        System.out.println(Stream.of(1, 2, 3).peek(Laziness::trace).count());
        System.out.println(Stream.of(1, 2).flatMap(n -> Stream.generate(() -> n)).limit(3).toList());
        Iterator<Integer> squares = IntStream.iterate(1, n -> n + 1).map(n -> n * n).iterator();
        System.out.println(squares.next() + squares.next() + squares.next());
        List<String> words = new ArrayList<>();
        Stream<String> late = words.stream().onClose(() -> System.out.println("closed"));
        words.add("added in time");
        try (late) {
            late.forEach(System.out::println);
            late.count();
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
    }
}

// expect: a 1 bb 2 true
// expect: 1 2 4 8 16 [4, 8, 16]
// expect: 3 1 2 1 Optional[1]
// expect: 3
// expect: [1, 1, 1]
// expect: 14
// expect: added in time
// expect: closed
// expect: stream has already been operated upon or closed
