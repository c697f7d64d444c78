// The standard collectors, alone and nested.
import static java.util.stream.Collectors.*;
import java.util.*;
import java.util.stream.*;

public class Collecting {
    record Sale(String city, String item, int count, double price) {}

    public static void main(String[] args) {
        List<Sale> sales = List.of(new Sale("Utrecht", "pen", 3, 0.1), new Sale("Nijmegen", "ink", 1, 7.5),
                new Sale("Utrecht", "pad", 2, 0.2), new Sale("Delft", "pen", 8, 0.3));
        System.out.println(sales.stream().collect(groupingBy(Sale::city, counting())));
        Map<String, String> items = sales.stream()
                .collect(groupingBy(Sale::city, TreeMap::new, mapping(Sale::item, joining("+", "<", ">"))));
        System.out.println(items);
        System.out.println(
                sales.stream().collect(partitioningBy(sale -> sale.count() > 9, averagingDouble(Sale::price))));
        System.out.println(sales.stream().collect(toMap(Sale::item, Sale::count, Integer::sum)));
        String extremes = sales.stream().map(Sale::count)
                .collect(teeing(minBy(Integer::compare), summingInt(n -> n), (least, sum) -> least + " " + sum));
        System.out.println(extremes);
        Collector<String, StringBuilder, String> initials = Collector.of(StringBuilder::new,
                (text, word) -> text.append(word.charAt(0)), StringBuilder::append, StringBuilder::toString);
        System.out.println(sales.stream().map(Sale::city).collect(initials));
        try {
            sales.stream().collect(toMap(Sale::item, Sale::count));
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
    }
}

// expect: {Nijmegen=1, Delft=1, Utrecht=2}
// expect: {Delft=<pen>, Nijmegen=<ink>, Utrecht=<pen+pad>}
// expect: {false=2.025, true=0.0}
// expect: {pad=2, ink=1, pen=11}
// expect: Optional[1] 14
// expect: UNUD
// expect: Duplicate key pen (attempted merging values 3 and 8)
