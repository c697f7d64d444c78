// Stream pipelines and collectors.
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

public class Streams {
    public static void main(String[] args) {
        long primes = IntStream.range(2, 60000)
            .filter(n -> IntStream.rangeClosed(2, (int) Math.sqrt(n)).noneMatch(d -> n % d == 0))
            .count();
        var byDigit = IntStream.range(0, 500000).boxed()
            .map(n -> n * 7 % 1000)
            .filter(n -> n % 3 != 0)
            .collect(Collectors.groupingBy(n -> n % 10, TreeMap::new, Collectors.counting()));
        System.out.println(primes + " " + byDigit);
    }
}
