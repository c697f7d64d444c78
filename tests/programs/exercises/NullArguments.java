import java.util.*;

/** Which parts of the library refuse null. */
public class NullArguments {
    public static void main(String[] args) {
        String none = null;
        List<Runnable> attempts = List.of(
                () -> "a".compareTo(none), () -> "a".concat(none), () -> "a".contains(none), () -> "a".startsWith(none),
                () -> "a".indexOf(none), () -> String.valueOf((char[]) null), () -> new StringBuilder(none),
                () -> Double.parseDouble(none), () -> Float.valueOf(none), () -> Integer.valueOf(1).compareTo(null),
                () -> new TreeSet<String>().add(none), () -> new TreeSet<>(List.of("a")).add(none),
                () -> new Hashtable<>().put(none, 1), () -> new Hashtable<>().put(1, none), () -> new ArrayList<>(null),
                () -> new Vector<>(null), () -> Collections.sort(null), () -> Arrays.sort((int[]) null),
                () -> Arrays.sort(new String[] {none, "a"}), () -> Arrays.sort(new String[] {"a", none}),
                () -> Collections.sort(Arrays.asList("b", "c", "a", none)), () -> new ArrayDeque<>().add(none));
        for (Runnable attempt : attempts) {
            try {
                attempt.run();
                System.out.print("(accepted)");
            } catch (NullPointerException refusal) {
                System.out.print("x");
            }
        }
        System.out.println();
    }
}
// expect: xxxxxxxxxxxxxxxxxxxxxx
