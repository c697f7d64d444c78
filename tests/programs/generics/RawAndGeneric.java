import java.util.List;

/** Of two inherited methods that differ only in that one is raw, the raw one speaks for both. */
public class RawAndGeneric {
    interface Raw { int count(List items); }
    interface Typed { int count(List<String> items); }
    interface TypedFirst extends Typed, Raw {}
    interface RawFirst extends Raw, Typed {}

    public static void main(String[] args) {
        TypedFirst one = items -> items.size();
        RawFirst other = items -> -items.size();
        System.out.println(one.count(List.of(1, 2)) + " " + other.count(List.of(3.0)));
    }
}
// expect: 2 -1
