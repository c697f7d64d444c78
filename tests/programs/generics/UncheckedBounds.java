import java.util.*;

/** A type argument that keeps its bound only as a raw type erases the call's result, which decides the overload. */
public class UncheckedBounds {
    static class Old implements Comparable { public int compareTo(Object other) { return 0; } }

    static <U extends Comparable<U>> List<String> names(U value) { return List.of("a"); }
    static <U extends Comparable<? super U>> List<U> wrap(U value) { return List.of(value); }
    static <U extends Comparable<?>> List<String> loose(U value) { return List.of("a"); }
    static <U extends Comparable<U>> List<String> inside(List<U> values) { return List.of("a"); }
    static String kind(Object value) { return "Object"; }
    static String kind(String value) { return "String"; }

    public static void main(String[] args) {
        Comparable raw = 1;
        List<Old> olds = new ArrayList<>(List.of(new Old()));
        System.out.println(kind(names(raw).get(0)) + " " + kind(names(1).get(0)) + " " + kind(loose(raw).get(0)));
        System.out.println(kind(inside(olds).get(0)) + " " + kind(UncheckedBounds.<Old>names(new Old()).get(0)));
        List<Object> all = wrap(new Old());
        Old greatest = Collections.max(olds);
        Collections.sort(olds);
        System.out.println(all.size() + " " + (greatest == olds.get(0)));
    }
}
// expect: Object String String
// expect: Object Object
// expect: 1 true
