import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** One object of each shape that the source map describes, and what they print as. */
class Shown {
    static Object[] values;
    static String printed;

    enum Suit { CLUBS, HEARTS { }, SPADES }

    record Pair(int count, Object first) {}

    static class Base { int low = 1; }

    static class Derived extends Base {
        char letter = 'x';
        String text;

        public String toString() { return "Derived[low=" + low + ", letter=" + letter + ", text=" + text + "]"; }
    }

    static class Sized extends ArrayList<Integer> { int size = 9; }

    static <C extends Collection<Integer>> C filled(C collection) {
        for (int n : new int[] {17, 3, 1, 33, 8}) collection.add(n);
        return collection;
    }

    static <M extends Map<Integer, String>> M filled(M map) {
        for (int n : new int[] {17, 3, 1, 33, 8}) map.put(n, "v" + n);
        return map;
    }

    public static void main(String[] args) {
        ArrayDeque<Integer> wrapped = filled(new ArrayDeque<Integer>());
        wrapped.addFirst(-1);
        Map<Suit, Integer> bySuit = new EnumMap<>(Suit.class);
        bySuit.put(Suit.SPADES, 2);
        bySuit.put(Suit.CLUBS, 1);
        Map<Integer, String> hashed = filled(new HashMap<Integer, String>());
        values = new Object[] {
            "text", new StringBuilder("ab").append(1), new StringBuffer("cd"), 7, 8L, (short) 9, (byte) 1, 'c', true,
            new AtomicInteger(4), Suit.HEARTS, new Pair(2, new Pair(3, null)), new Derived(), new int[][] {{1, 2}, {}},
            filled(new ArrayList<Integer>()), new ArrayList<>(), filled(new Sized()), filled(new Stack<Integer>()),
            filled(new LinkedList<Integer>()), new LinkedList<>(), wrapped, filled(new PriorityQueue<Integer>()),
            filled(new HashSet<Integer>()), filled(new LinkedHashSet<Integer>()), filled(new TreeSet<Integer>()),
            hashed, new HashMap<>(), hashed.keySet(), hashed.values(), hashed.entrySet(), bySuit, EnumSet.of(Suit.HEARTS),
            filled(new LinkedHashMap<Integer, String>()), filled(new TreeMap<Integer, String>()),
            filled(new Hashtable<Integer, String>()), filled(new IdentityHashMap<Integer, String>()),
            filled(new ConcurrentHashMap<Integer, String>()), filled(new CopyOnWriteArrayList<Integer>()),
            List.of(1, 2, 3), Set.of(1), Map.of("a", 1), Map.entry(1, 2), Arrays.asList(4, null),
            filled(new LinkedList<Integer>()).subList(1, 3), Collections.nCopies(2, "n"), Collections.emptyMap(),
            Collections.singleton(5), Collections.singletonMap(1, 2), Collections.unmodifiableMap(hashed),
            Collections.checkedList(filled(new ArrayList<Integer>()), Integer.class), Collections.asLifoQueue(wrapped),
        };
        printed = Arrays.deepToString(values);
    }
}
