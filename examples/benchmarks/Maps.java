// Hash maps, boxing and string keys.
import java.util.HashMap;
import java.util.Map;

public class Maps {
    public static void main(String[] args) {
        Map<Integer, Integer> squares = new HashMap<>();
        for (int i = 0; i < 600000; i++) squares.merge(i * i % 50021, 1, Integer::sum);
        Map<String, Integer> names = new HashMap<>();
        for (Map.Entry<Integer, Integer> entry : squares.entrySet()) names.put("key" + entry.getKey(), entry.getValue());
        int found = 0;
        for (int i = 0; i < 100000; i++) found += names.getOrDefault("key" + i, 0);
        System.out.println(squares.size() + " " + found);
    }
}
