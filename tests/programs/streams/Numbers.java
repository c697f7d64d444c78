// Streams of ints, longs and doubles; sums of doubles are compensated.
import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.*;

public class Numbers {
    public static void main(String[] args) {
        System.out.println(IntStream.rangeClosed(1, 10).filter(n -> n % 2 == 1).summaryStatistics());
        System.out.println(
                LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b) + " " + IntStream.empty().average());
        System.out.println(DoubleStream.generate(() -> 0.1).limit(10).sum() + " " + DoubleStream.of(1 / 0.0, 1).sum());
        System.out.println(Arrays.toString(
                IntStream.of(5, 3, 5, 1).distinct().sorted().flatMap(n -> IntStream.range(0, n / 2)).toArray()));
        System.out.println(IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).asLongStream().sum());
        System.out.println(IntStream.concat(IntStream.builder().add(1).add(9).build(), IntStream.range(2, 5))
                .dropWhile(n -> n < 5).takeWhile(n -> n != 4).boxed().toList());
        AtomicInteger counter = new AtomicInteger();
        System.out.println(Stream.of("a", "b").map(word -> word + counter.incrementAndGet()).toList() + " " + counter);
    }
}

// expect: IntSummaryStatistics{count=5, sum=25, min=1, average=5.000000, max=9}
// expect: 2432902008176640000 OptionalDouble.empty
// expect: 1.0 Infinity
// expect: [0, 0, 1]
// expect: 4294967293
// expect: [9, 2, 3]
// expect: [a1, b2] 2
