// Generics, lambdas and collections: the commonest words of standard input.
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;

public class WordCount {
    public static void main(String[] args) {
        Map<String, Integer> counts = new TreeMap<>();
        Scanner input = new Scanner(System.in);
        while (input.hasNext()) {
            counts.merge(input.next().toLowerCase(), 1, Integer::sum);
        }
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(3)
            .forEach(entry -> System.out.println(entry.getValue() + " " + entry.getKey()));
    }
}
// stdin: To be or not to be
// stdin: that is the question to ask
// expect: 3 to
// expect: 2 be
// expect: 1 ask
