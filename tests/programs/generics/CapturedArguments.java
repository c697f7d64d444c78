import java.io.Serializable;
import java.util.*;

/** What is inferred from a value of a wildcard's type, and from an array beside something else. */
public class CapturedArguments {
    @SafeVarargs
    static <T> String packed(T... values) {
        return values.getClass().getSimpleName();
    }

    public static void main(String[] args) {
        Map<String, ?> settings = Map.of("size", 3);
        System.out.println(Optional.ofNullable(settings.get("colour")).orElse("none"));

        List<? extends Number> numbers = List.of(1);
        var more = new ArrayList<>(List.of(numbers.get(0)));
        more.add(2.5);
        System.out.println(more + " " + numbers.stream().map(number -> Optional.of(number).orElse(0L)).toList());

        Serializable first = List.of("text", new int[1]).get(0);
        var either = args.length > 0 ? new int[1] : new long[1];
        Cloneable copyable = either;
        System.out.println(first + " " + packed("text", new int[1]) + " " + packed(new int[1], new long[1]));
    }
}
// expect: none
// expect: [1, 2.5] [1]
// expect: text Serializable[] Serializable[]
