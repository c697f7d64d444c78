// Ranges and reversals of a tree follow it, and can be cut further.
import java.util.*;

public class SortedViews {
    public static void main(String[] args) {
        TreeMap<Integer, Character> map = new TreeMap<>();
        for (int i = 0; i < 12; i++) {
            map.put(i * 7 % 12 * 10, (char) ('a' + i));
        }
        System.out.println(
                map.floorEntry(35) + " " + map.higherKey(40) + " " + map.lowerKey(0) + " " + map.pollLastEntry());
        NavigableMap<Integer, Character> range = map.subMap(20, false, 80, true).descendingMap();
        map.put(55, 'z');
        System.out.println(range + " " + range.ceilingKey(56) + " " + range.headMap(50).keySet());
        range.tailMap(55, true).clear();
        System.out.println(map.keySet() + " " + range.size());
        TreeSet<String> names =
                new TreeSet<>(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()));
        Collections.addAll(names, "Eve", "Al", "Bob", "Dora", "Al");
        names.headSet("Dora").add("Cy");
        System.out.println(names + " " + names.descendingSet().first() + " " + names.pollFirst());
    }
}

// expect: 30=j 50 null 110=f
// expect: {80=i, 70=b, 60=g, 55=z, 50=l, 40=e, 30=j} 55 [80, 70, 60, 55]
// expect: [0, 10, 20, 60, 70, 80, 90, 100] 3
// expect: [Cy, Al, Eve, Bob, Dora] Dora Cy
