// Computing methods, views that write through, and the maps with an order of their own.
import java.util.*;

public class Maps {
    enum Day {
        MON, TUE, WED, THU
    }

    static class Cache extends LinkedHashMap<String, Integer> {
        Cache() {
            super(16, 0.75f, true);
        }

        protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return size() > 3;
        }
    }

    public static void main(String[] args) {
        Map<Integer, List<String>> byLength = new HashMap<>();
        for (String word : List.of("one", "three", "two", "four")) {
            byLength.computeIfAbsent(word.length(), length -> new ArrayList<>()).add(word);
        }
        byLength.compute(4, (length, words) -> null);
        byLength.keySet().remove(5);
        System.out.println(byLength + " " + byLength.getOrDefault(9, List.of()) + " " + byLength.hashCode());
        Cache cache = new Cache();
        for (String key : "a b c a d".split(" ")) {
            cache.merge(key, 1, Integer::sum);
        }
        Cache copy = (Cache) cache.clone();
        copy.get("c");
        copy.put("e", 5);
        System.out.println(cache + " " + copy);
        Map<Day, Integer> hours = new EnumMap<>(Day.class);
        hours.put(Day.WED, 3);
        hours.put(Day.MON, 1);
        hours.entrySet().forEach(entry -> entry.setValue(entry.getValue() * 2));
        System.out.println(hours + " " + EnumSet.complementOf(EnumSet.range(Day.TUE, Day.WED)));
        Map<String, Integer> identities = new IdentityHashMap<>();
        identities.put(new String("k"), 1);
        identities.put(new String("k"), 2);
        System.out.println(identities.size() + " " + Map.of("k", 1).equals(Collections.singletonMap("k", 1)));
    }
}

// expect: {3=[one, two]} [] 3531876
// expect: {c=1, a=2, d=1} {d=1, c=1, e=5}
// expect: {MON=2, WED=6} [MON, THU]
// expect: 2 true
