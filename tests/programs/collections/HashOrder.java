// Hash collections iterate in the order that Java shows.
import java.util.*;

public class HashOrder {
    public static void main(String[] args) {
        Map<String, Integer> put = new HashMap<>();
        Map<String, Integer> merged = new HashMap<>();
        Map<String, Integer> table = new Hashtable<>();
        for (String word : "to be or not that is the question whether tis nobler in mind".split(" ")) {
            put.put(word, 1);
            merged.merge(word, 1, Integer::sum);
            table.put(word, 1);
        }
        System.out.println(put.keySet());
        System.out.println(merged.keySet());
        System.out.println(new HashMap<>(merged).keySet());
        System.out.println(table.keySet());
        Set<Integer> small = new HashSet<>(2);
        Collections.addAll(small, 17, 4, 33, 2, null);
        System.out.println(small + " " + new HashSet<>(small));
        Set<Integer> colliding = new HashSet<>();
        for (int i = 0; i < 10; i++) {
            colliding.add(i * 16);
        }
        System.out.println(colliding);
    }
}

// expect: [mind, be, or, question, in, nobler, is, the, that, not, whether, to, tis]
// expect: [the, mind, that, not, or, be, question, in, whether, nobler, is, to, tis]
// expect: [mind, or, be, question, in, nobler, is, the, that, not, whether, to, tis]
// expect: [not, question, or, is, be, that, the, in, tis, mind, to, nobler, whether]
// expect: [null, 17, 33, 2, 4] [null, 17, 33, 2, 4]
// expect: [0, 32, 64, 96, 128, 16, 48, 80, 112, 144]
