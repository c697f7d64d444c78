// The usual mistakes with collections throw what they throw in Java.
import java.util.*;

public class Mistakes {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("allowed");
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4));
        Map<Integer, Integer> map = new HashMap<>(Map.of(1, 1, 2, 2));
        attempt(() -> list.get(4));
        attempt(() -> list.add(9, 0));
        attempt(() -> new LinkedList<>(list).get(-1));
        attempt(() -> new Vector<>(list).elementAt(7));
        attempt(() -> list.subList(3, 2));
        attempt(() -> list.iterator().remove());
        attempt(() -> {
            for (Integer value : list) {
                list.remove(value);
            }
        });
        attempt(() -> {
            for (Integer key : map.keySet()) {
                map.put(key + 10, 0);
            }
        });
        attempt(() -> map.computeIfAbsent(5, key -> map.put(6, 6)));
        attempt(() -> List.of(1, 2).get(2));
        attempt(() -> List.of(1).clear());
        attempt(() -> Arrays.asList(1).add(2));
        attempt(() -> Set.of(1, 2, 1));
        attempt(() -> Collections.unmodifiableMap(map).entrySet().iterator().next().setValue(0));
        attempt(() -> new TreeSet<>(list).headSet(3).add(8));
        attempt(() -> new ArrayDeque<>().pop());
        attempt(() -> new Stack<>().peek());
        attempt(() -> Optional.empty().get());
    }
}

// expect: IndexOutOfBoundsException: Index 4 out of bounds for length 4
// expect: IndexOutOfBoundsException: Index: 9, Size: 4
// expect: IndexOutOfBoundsException: Index: -1, Size: 4
// expect: ArrayIndexOutOfBoundsException: 7 >= 4
// expect: IllegalArgumentException: fromIndex(3) > toIndex(2)
// expect: IllegalStateException: null
// expect: ConcurrentModificationException: null
// expect: ConcurrentModificationException: null
// expect: ConcurrentModificationException: null
// expect: IndexOutOfBoundsException: Index: 2 Size: 2
// expect: UnsupportedOperationException: null
// expect: UnsupportedOperationException: null
// expect: IllegalArgumentException: duplicate element: 1
// expect: UnsupportedOperationException: null
// expect: IllegalArgumentException: key out of range
// expect: NoSuchElementException: null
// expect: EmptyStackException: null
// expect: NoSuchElementException: No value present
