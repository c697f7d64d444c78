import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.*;
import java.util.stream.*;
import static java.util.stream.Collectors.*;

public class Inference {
    record Person(String name, int age, List<String> pets) {}
    record Pair<A, B>(A first, B second) {
        static <A, B> Pair<A, B> of(A a, B b) { return new Pair<>(a, b); }
        <C> Pair<A, C> map(Function<? super B, ? extends C> f) { return of(first, f.apply(second)); }
    }
    interface Parser<T> {
        Optional<Pair<T, String>> parse(String s);
        static <T> Parser<T> pure(T value) { return s -> Optional.of(Pair.of(value, s)); }
        default <U> Parser<U> then(Function<T, Parser<U>> next) {
            return s -> parse(s).flatMap(p -> next.apply(p.first()).parse(p.second()));
        }
    }

    static <T> T get(Supplier<T> s) { return s.get(); }
    static <T> T pick(T a, T b) { return b; }
    static <A, B, C> Function<A, C> compose(Function<B, C> f, Function<A, B> g) { return a -> f.apply(g.apply(a)); }
    static <T extends Comparable<? super T>> T largest(Collection<? extends T> all) { return Collections.max(all); }
    static <E extends Exception> void attempt(Action<E> action) throws E { action.run(); }
    interface Action<E extends Exception> { void run() throws E; }
    static String run(Runnable r) { return "runnable"; }
    static <T> String run(Supplier<T> s) { return "supplier"; }
    static String size(ToIntFunction<String> f) { return "int"; }
    static String size(Function<String, Integer> f) { return "boxed"; }
    static void swap(List<?> list) { Collections.swap(list, 0, 1); }

    public static void main(String[] args) {
        var people = List.of(new Person("Ann", 31, List.of("cat")), new Person("Bo", 25, List.of("dog", "cat")), new Person("Cy", 31, List.of()));
        System.out.println(people.stream().sorted(Comparator.comparing(Person::age).reversed().thenComparing(p -> p.name())).map(Person::name).toList());
        Map<Integer, Set<String>> pets = people.stream().collect(groupingBy(Person::age, TreeMap::new, flatMapping(p -> p.pets().stream(), toCollection(TreeSet::new))));
        System.out.println(pets);
        var sizes = pets.entrySet().stream().sorted(Map.Entry.<Integer, Set<String>>comparingByKey().reversed())
            .collect(toMap(Map.Entry::getKey, e -> e.getValue().size(), (a, b) -> a, LinkedHashMap::new));
        System.out.println(sizes);
        System.out.println(people.stream().collect(partitioningBy(p -> p.age() > 30, collectingAndThen(counting(), Long::intValue))));
        System.out.println(people.stream().collect(groupingBy(Person::age, () -> new TreeMap<>(Comparator.reverseOrder()), mapping(Person::name, joining("+")))));
        System.out.println(people.stream().reduce(0, (sum, p) -> sum + p.age(), Integer::sum));
        System.out.println(Arrays.toString(people.stream().map(Person::name).toArray(String[]::new)));
        System.out.println(IntStream.range(0, 3).boxed().flatMap(i -> Stream.of(i, -i)).collect(ArrayList::new, List::add, List::addAll).toString());
        System.out.println(Stream.iterate(new int[] {0, 1}, f -> new int[] {f[1], f[0] + f[1]}).limit(7).map(f -> f[0]).collect(toList()));
        System.out.println(Stream.of("a", "b", "a").collect(groupingBy(Function.identity(), counting())).entrySet().stream().max(Map.Entry.comparingByValue()).get());

        long widened = get(() -> 1) + pick(2, 3);
        double picked = pick(1, 2.5).doubleValue();
        System.out.println(widened + " " + picked);
        Function<Double, Double> root = compose(Math::sqrt, Math::floor);
        System.out.println(root.apply(4.5));
        System.out.println(largest(Arrays.asList(3, 9, 4)) + Pair.of("k", "four").map(String::length).second());
        Function<Integer, Function<Integer, Integer>> add = a -> b -> a + b;
        System.out.println(add.apply(1).andThen(add.apply(2)).apply(3));
        System.out.println(Parser.pure(2).then(n -> Parser.pure("x".repeat(n))).parse("rest").get());
        attempt(() -> System.out.println("nothing thrown"));
        AtomicInteger counter = new AtomicInteger();
        System.out.println(run(() -> counter.incrementAndGet()) + run(() -> System.out.print("")) + run(() -> {}) + size(String::length) + size((String s) -> Integer.valueOf(1)));
        List<? extends Number> numbers = args.length > 0 ? new ArrayList<Integer>() : new ArrayList<>(List.of(1, 2.0));
        swap(numbers);
        for (var number : numbers) System.out.println(number.intValue());
        Comparator<String> byLength = new Comparator<>() {
            public int compare(String a, String b) { return a.length() - b.length(); }
        };
        Object text = "abc";
        Supplier<Integer> length = text instanceof String s ? () -> s.length() : () -> -1;
        System.out.println(byLength.compare("a", "bcd") + " " + length.get());
    }
}
// expect: [Ann, Cy, Bo]
// expect: {25=[cat, dog], 31=[cat]}
// expect: {31=1, 25=2}
// expect: {false=1, true=2}
// expect: {31=Ann+Cy, 25=Bo}
// expect: 87
// expect: [Ann, Bo, Cy]
// expect: [0, 0, 1, -1, 2, -2]
// expect: [0, 1, 1, 2, 3, 5, 8]
// expect: a=2
// expect: 4 2.5
// expect: 2.0
// expect: 13
// expect: 6
// expect: Pair[first=xx, second=rest]
// expect: nothing thrown
// expect: supplierrunnablerunnableintboxed
// expect: 2
// expect: 1
// expect: -2 3
