import java.util.*;

/** Changing a map inside its own forEach: each kind of map gets a different distance before it complains. */
public class Stocktaking {
    public static void main(String[] args) {
        for (Map<String, Integer> stock : List.<Map<String, Integer>>of(new HashMap<>(), new LinkedHashMap<>(), new TreeMap<>())) {
            for (String name : "tea jam oats mugs".split(" ")) stock.put(name, name.length() % 2);
            try {
                stock.forEach((name, count) -> {
                    System.out.print(name + " ");
                    if (count == 1) stock.remove(name);
                });
            } catch (ConcurrentModificationException mistake) {
                System.out.println("leaves " + stock);
            }
        }
    }
}
// expect: tea oats jam mugs leaves {oats=0, mugs=0}
// expect: tea leaves {jam=1, oats=0, mugs=0}
// expect: jam leaves {mugs=0, oats=0, tea=1}
