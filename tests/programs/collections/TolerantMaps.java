import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** ConcurrentHashMap, and Properties, which has its order. */
public class TolerantMaps {
    public static void main(String[] args) throws IOException {
        Random random = new Random(5);
        for (int capacity : new int[] {0, 1, 12, 40}) {
            ConcurrentMap<Integer, Integer> map = new ConcurrentHashMap<>(capacity);
            for (int i = 0; i < 150; i++) {
                int key = random.nextInt(400) * 3;
                if (i % 7 == 0) map.remove(key);
                else if (i % 2 == 0) map.merge(key, 1, Integer::sum);
                else map.computeIfAbsent(key, k -> k / 2);
            }
            System.out.println(map.toString().hashCode() + " " + new ConcurrentHashMap<>(map).toString().hashCode());
        }

        ConcurrentHashMap<Integer, String> growing = new ConcurrentHashMap<>();
        for (int key : new int[] {1, 17, 33, 5, 21, 70, 14}) growing.put(key, "");
        for (Map.Entry<Integer, String> entry : growing.entrySet()) {
            System.out.print(entry.getKey() + " ");
            entry.setValue("seen");
            for (int i = 1; i < 12 && entry.getKey() < 40; i++) growing.put(entry.getKey() * 41 + i * 23, "new");
        }
        System.out.println(Collections.frequency(growing.values(), "seen") + " of " + growing.mappingCount());
        growing.keySet().removeIf(key -> key > 20);
        System.out.println(growing);
        try {
            growing.put(1, null);
        } catch (NullPointerException refusal) {
            System.out.println(refusal);
        }
        Set<String> names = ConcurrentHashMap.newKeySet();
        System.out.println(names.add("b") + " " + names.add("a") + " " + names.add("b") + " " + names);
        System.out.println(Stream.of("to", "be", "or", "not").collect(Collectors.groupingByConcurrent(String::length)));

        Properties defaults = new Properties();
        defaults.load(new StringReader("""
                # colours
                  fore = black
                back:white\\t
                long\\ name  a very \\
                    long value, which goes on for more than forty characters
                empty
                \\u0041 = = \\\\
                """));
        Properties chosen = new Properties(defaults);
        chosen.setProperty("fore", "red");
        chosen.put("size", 12);
        System.out.println(new TreeMap<>(defaults) + " " + chosen + " " + chosen.clone());
        System.out.println(chosen.getProperty("back") + chosen.getProperty("size", "none") + chosen.stringPropertyNames());
        System.out.println(Collections.list(chosen.propertyNames()));
        defaults.list(System.out);
    }
}
// expect: 684901115 650022041
// expect: -970325967 144861867
// expect: 1166359007 761409231
// expect: -2129770278 1266741800
// expect: 1 17 33 225 835 1491 179 5 133 389 1445 21 789 1045 70 1606 294 950 743 999 87 343 1399 904 1560 248 297 953 202 458 1514 858 1114 907 251 812 1068 156 412 1468 14 1422 110 366 766 1022 271 1583 927 735 50 of 73
// expect: {1=seen, 5=seen, 14=seen, 17=seen}
// expect: java.lang.NullPointerException
// expect: true true false [a, b]
// expect: {2=[to, be, or], 3=[not]}
// expect: {A== \, back=white	, empty=, fore=black, long name=a very long value, which goes on for more than forty characters} {size=12, fore=red} {size=12, fore=red}
// expect: white	none[A, long name, back, fore, empty]
// expect: [A, back, fore, size, long name, empty]
// expect: -- listing properties --
// expect: A== \
// expect: long name=a very long value, which goes on for ...
// expect: back=white	
// expect: fore=black
// expect: empty=
