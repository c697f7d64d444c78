import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Each result of a switch expression meets the target by itself, also where the switch is an argument. */
public class SwitchTargets {
    static void show(Object value) { System.out.println(value); }
    static void run(Supplier<String> task) { show(task.get()); }
    static int count(List<String> names) { return names.size(); }

    public static void main(String[] args) {
        int one = args.length + 1;
        show(switch (one) { case 1 -> 1; default -> 2.0; });
        System.out.println(switch (one) { case 1 -> 'a'; default -> 0; });
        show(count(switch (one) { case 1 -> new ArrayList<>(); default -> List.of(); }));
        show(Stream.of(1, 2).map(n -> switch (n) { case 1 -> 1; default -> 2.5; }).toList());
        run(switch (one) {
            case 1 -> {
                String local = "from the block";
                record Note(String text) {}
                yield () -> new Note(local).text();
            }
            default -> String::new;
        });
        var alone = switch (one) { case 1 -> 1; default -> 2.0; };
        show(alone);
        int unboxed = one == 1 ? 7 : null;
        show(unboxed);
    }
}
// expect: 1
// expect: 97
// expect: 0
// expect: [1, 2.5]
// expect: from the block
// expect: 1.0
// expect: 7
