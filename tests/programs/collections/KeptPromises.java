import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

/** Methods that could seem to work while they do less than they promise. */
public class KeptPromises {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.print("ok;");
        } catch (PatternSyntaxException e) {
            System.out.print(e.getIndex() + ";");
        } catch (RuntimeException e) {
            System.out.print(e.getClass().getSimpleName() + e.getSuppressed().length + ";");
        }
    }

    static List<Integer> three() {
        return new ArrayList<>(List.of(1, 2, 3));
    }

    public static void main(String[] args) {
        attempt(() -> { List<Integer> list = three(); for (int n : list) list.replaceAll(m -> m); });
        attempt(() -> { var list = new ArrayList<>(three()); for (int n : list) list.ensureCapacity(50); });
        attempt(() -> { List<Integer> list = three(); list.stream().forEach(n -> list.remove((Object) (Objects.equals(n, 2) ? 2 : 0))); });
        attempt(() -> { var map = new HashMap<>(Map.of(1, 1)); map.keySet().forEach(map::remove); });
        attempt(() -> { var map = new TreeMap<>(Map.of(1, 1)); map.replaceAll((k, v) -> map.put(2, 2)); });
        attempt(() -> { var map = new Hashtable<Integer, Integer>(); map.computeIfAbsent(1, k -> map.put(2, 2)); });
        attempt(() -> Stream.of(1).toArray(size -> new Integer[2]));
        attempt(() -> Stream.of(1).onClose(() -> List.of().add(1)).onClose(() -> Optional.empty().get()).close());
        System.out.println();

        String bodies = "(ab)* a* a+ (a)* (ab){1,3} (a|b){2} (a|bc)? (a|b)* \\1 ba* (a?){2} (a{2}){2} (?=(ab)*)a (?>a|b){2}";
        for (String body : bodies.split(" ")) {
            attempt(() -> Pattern.compile("(x)(?<=" + body + ")o"));
        }
        System.out.println();

        Spliterator<Integer> rest = three().stream().spliterator();
        Spliterator<Integer> first = rest.trySplit();
        System.out.println(first.estimateSize() + " " + rest.estimateSize() + " " + three().spliterator().characteristics());
        Iterable<Integer> unsized = () -> three().iterator();
        System.out.println(unsized.spliterator().trySplit().estimateSize() + " "
                + new TreeSet<>(three()).spliterator().getComparator());

        Map<String, String> byIdentity = new IdentityHashMap<>(Map.of("k", "v"));
        System.out.println(byIdentity.equals(new IdentityHashMap<>(Map.of("k", new String("v")))));
        System.out.println(new HashMap<>().values().getClass() + " " + new LinkedHashMap<>().keySet().getClass());
        System.out.println(new TreeMap<>().values().getClass().getName().contains("Hash"));
        System.out.println(new java.math.BigInteger("3317044064679887385961981").isProbablePrime(100));
        System.out.println("\ufb01ne o\ufb03ce, stra\u00dfe".toUpperCase());
        System.out.println((int) "i".toUpperCase(new Locale("tr")).charAt(0));
    }
}
// expect: ConcurrentModificationException0;ConcurrentModificationException0;ConcurrentModificationException0;ConcurrentModificationException0;ConcurrentModificationException0;ConcurrentModificationException0;IllegalStateException0;UnsupportedOperationException1;
// expect: 11;ok;ok;ok;ok;14;ok;12;8;ok;13;ok;ok;ok;
// expect: 1 2 16464
// expect: 3 null
// expect: false
// expect: class java.util.HashMap$Values class java.util.LinkedHashMap$LinkedKeySet
// expect: false
// expect: false
// expect: FINE OFFICE, STRASSE
// expect: 304
