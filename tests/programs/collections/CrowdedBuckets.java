// Keys that crowd into few buckets keep Java's order through insertions, removals and growth.
import java.util.*;

public class CrowdedBuckets {
    public static void main(String[] args) {
        Set<Integer> oneBucket = new HashSet<>();
        for (int i = 0; i < 14; i++) {
            oneBucket.add(i * 256);
        }
        System.out.println(oneBucket);
        Random random = new Random(5);
        Map<Long, Integer> grid = new HashMap<>();
        int digest = 0;
        for (int step = 0; step < 900; step++) {
            long x = random.nextInt(40);
            long key = x << 32 | x ^ random.nextInt(6) * 64;
            switch (random.nextInt(step < 600 ? 5 : 12)) {
                case 0, 1, 2 -> grid.put(key, step);
                case 3 -> grid.merge(key, 1, Integer::sum);
                default -> grid.remove(key);
            }
            if (step % 300 == 299) {
                grid.values().removeIf(value -> value % 3 == 0);
            }
            if (step % 30 == 0) {
                digest = 31 * digest + new ArrayList<>(grid.values()).hashCode();
            }
        }
        System.out.println(grid.size() + " " + digest);
    }
}

// expect: [768, 0, 256, 512, 1024, 1280, 1536, 1792, 2048, 2304, 2560, 2816, 3072, 3328]
// expect: 74 -1991633730
