import java.util.*;

/** Which parts of the library refuse null, and what they say. */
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
            } catch (NullPointerException refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }
}
// expect: Cannot read field "value" because "anotherString" is null
// expect: Cannot invoke "String.isEmpty()" because "str" is null
// expect: Cannot invoke "java.lang.CharSequence.toString()" because "s" is null
// expect: Cannot invoke "String.length()" because "prefix" is null
// expect: Cannot invoke "String.coder()" because "str" is null
// expect: Cannot read the array length because "value" is null
// expect: Cannot invoke "String.length()" because "str" is null
// expect: Cannot invoke "String.trim()" because "in" is null
// expect: Cannot invoke "String.trim()" because "in" is null
// expect: Cannot read field "value" because "anotherInteger" is null
// expect: Cannot invoke "java.lang.Comparable.compareTo(Object)" because "k1" is null
// expect: null
// expect: Cannot invoke "Object.hashCode()" because "key" is null
// expect: null
// expect: Cannot invoke "java.util.Collection.toArray()" because "c" is null
// expect: Cannot invoke "java.util.Collection.toArray()" because "c" is null
// expect: Cannot invoke "java.util.List.sort(java.util.Comparator)" because "list" is null
// expect: Cannot read the array length because "a" is null
// expect: Cannot read field "value" because "anotherString" is null
// expect: Cannot invoke "java.lang.Comparable.compareTo(Object)" because "a[runHi]" is null
// expect: Cannot invoke "java.lang.Comparable.compareTo(Object)" because "pivot" is null
// expect: null
