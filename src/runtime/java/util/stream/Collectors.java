package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import mjc.runtime.CompensatedSum;

/**
 * The standard collectors. Where the kind of result is left open it is what Java gives: ArrayList, HashSet, HashMap.
 */
public final class Collectors {
    private Collectors() {}

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
        return Collectors.<T, C, C>filling(factory, (all, value) -> all.add(value), (all, more) -> all.addAll(more),
                null);
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return Collectors.<T, List<T>>toCollection(() -> new ArrayList<T>());
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        return Collectors.<T, Set<T>>toCollection(() -> new HashSet<T>());
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), list -> List.<T>copyOf(list));
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toList(), list -> Set.<T>copyOf(list));
    }

    public static Collector<CharSequence, ?, String> joining() {
        return joining("");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter, CharSequence prefix,
            CharSequence suffix) {
        return Collectors.<CharSequence, StringJoiner, String>filling(() -> new StringJoiner(delimiter, prefix, suffix),
                (joiner, text) -> joiner.add(text), (joiner, more) -> joiner.merge(more), joiner -> joiner.toString());
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> mapper,
            Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream,
                (container, value) -> add.accept(container, mapper.apply(value)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(Function<? super T, ? extends Stream<? extends U>> mapper,
            Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, value) -> {
            Stream<U> parts = (Stream<U>) mapper.apply(value);
            if (parts != null) {
                parts.forEach(part -> add.accept(container, part));
                parts.close();
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(Predicate<? super T> predicate,
            Collector<? super T, A, R> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return Collectors.<T, A, R>feeding(downstream, (container, value) -> {
            if (predicate.test(value)) {
                add.accept(container, value);
            }
        });
    }

    public static <T, A, R, U> Collector<T, A, U> collectingAndThen(Collector<T, A, R> downstream,
            Function<R, U> finisher) {
        return new Recipe<T, A, U>(downstream.supplier(), downstream.accumulator(), downstream.combiner(),
                container -> finisher.apply(Recipe.<A, R>finish(downstream, container)));
    }

    public static <T> Collector<T, ?, Long> counting() {
        return Collectors.<T, Long>integerSum(value -> 0, sum -> sum.count);
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T, Integer>integerSum(value -> mapper.applyAsInt(value), sum -> (int) sum.total);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, Long>integerSum(value -> mapper.applyAsLong(value), sum -> sum.total);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T>doubleSum(mapper, sum -> sum.total());
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T, Double>integerSum(value -> mapper.applyAsInt(value), sum -> sum.average());
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, Double>integerSum(value -> mapper.applyAsLong(value), sum -> sum.average());
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T>doubleSum(mapper, sum -> sum.average());
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> mapper) {
        return Collectors.<T, IntSummaryStatistics, IntSummaryStatistics>filling(() -> new IntSummaryStatistics(),
                (statistics, value) -> statistics.accept(mapper.applyAsInt(value)),
                (statistics, more) -> statistics.combine(more), null);
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> mapper) {
        return Collectors.<T, LongSummaryStatistics, LongSummaryStatistics>filling(() -> new LongSummaryStatistics(),
                (statistics, value) -> statistics.accept(mapper.applyAsLong(value)),
                (statistics, more) -> statistics.combine(more), null);
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> mapper) {
        return Collectors.<T, DoubleSummaryStatistics, DoubleSummaryStatistics>filling(
                () -> new DoubleSummaryStatistics(),
                (statistics, value) -> statistics.accept(mapper.applyAsDouble(value)),
                (statistics, more) -> statistics.combine(more), null);
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> comparator) {
        return reducing(BinaryOperator.<T>minBy(comparator));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> comparator) {
        return reducing(BinaryOperator.<T>maxBy(comparator));
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return Collectors.<T, T>reducing(identity, value -> value, operator);
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        return Collectors.<T, Reduction<T>, Optional<T>>filling(() -> new Reduction<T>(operator, false, null),
                (reduction, value) -> reduction.add(value), (reduction, more) -> reduction.include(more),
                reduction -> Optional.ofNullable(reduction.result));
    }

    public static <T, U> Collector<T, ?, U> reducing(U identity, Function<? super T, ? extends U> mapper,
            BinaryOperator<U> operator) {
        return Collectors.<T, Reduction<U>, U>filling(() -> new Reduction<U>(operator, true, identity),
                (reduction, value) -> reduction.add(mapper.apply(value)), (reduction, more) -> reduction.include(more),
                reduction -> reduction.result);
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<? super T, ? extends K> classifier,
            Collector<? super T, A, D> downstream) {
        return Collectors.<T, K, D, A, Map<K, D>>groupingBy(classifier, () -> new HashMap<K, D>(), downstream);
    }

    /** The map holds the groups' containers at first, and their results in the end. */
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        Supplier<A> supplier = downstream.supplier();
        Function<K, A> newGroup = key -> supplier.get();
        BiConsumer<A, ? super T> addToGroup = downstream.accumulator();
        BiConsumer<Map<K, A>, T> add = (groups, value) -> {
            K key = classifier.apply(value);
            Objects.requireNonNull(key, "element cannot be mapped to a null key");
            addToGroup.accept(groups.computeIfAbsent(key, newGroup), value);
        };
        Function<Map<K, A>, M> finish = groups -> {
            for (Map.Entry<K, A> group : groups.entrySet()) {
                group.setValue((A) Recipe.<A, D>finish(downstream, group.getValue()));
            }
            return (M) groups;
        };
        return Collectors.<T, Map<K, A>, M>filling(() -> (Map<K, A>) factory.get(), add,
                (groups, more) -> mergeAll(groups, more, downstream.combiner()), finish);
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate) {
        return partitioningBy(predicate, Collectors.<T>toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> predicate,
            Collector<? super T, A, D> downstream) {
        Supplier<Map<Boolean, D>> bothGroups = () -> {
            Map<Boolean, A> groups = new LinkedHashMap<Boolean, A>();
            groups.put(false, downstream.supplier().get());
            groups.put(true, downstream.supplier().get());
            return (Map<Boolean, D>) groups;
        };
        return collectingAndThen(
                Collectors.<T, Boolean, D, A, Map<Boolean, D>>groupingBy(value -> predicate.test(value), bothGroups,
                downstream), groups -> Collections.<Boolean, D>unmodifiableMap(groups));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper) {
        return Collectors.<T, Map<K, U>, Map<K, U>>filling(() -> new HashMap<K, U>(),
                (map, value) -> Collectors.<K, U>putOnce(map, keyMapper.apply(value), valueMapper.apply(value)),
                (map, more) -> mergeAll(map, more, null), null);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper, BinaryOperator<U> merger) {
        return Collectors.<T, K, U, Map<K, U>>toMap(keyMapper, valueMapper, merger, () -> new HashMap<K, U>());
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper, BinaryOperator<U> merger, Supplier<M> factory) {
        return Collectors.<T, M, M>filling(factory,
                (map, value) -> map.merge(keyMapper.apply(value), valueMapper.apply(value), merger),
                (map, more) -> Collectors.<K, U>mergeAll(map, more, merger), null);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper) {
        return Collectors.<T, ConcurrentMap<K, U>, ConcurrentMap<K, U>>filling(() -> new ConcurrentHashMap<K, U>(),
                (map, value) -> Collectors.<K, U>putOnce(map, keyMapper.apply(value), valueMapper.apply(value)),
                (map, more) -> Collectors.<K, U>mergeAll(map, more, null), null);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper,
            BinaryOperator<U> merger) {
        return toMap(keyMapper, valueMapper, merger, ConcurrentHashMap::new);
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper,
            BinaryOperator<U> merger, Supplier<M> factory) {
        return toMap(keyMapper, valueMapper, merger, factory);
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, ConcurrentHashMap::new, toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, ConcurrentHashMap::new, downstream);
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, factory, downstream);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper) {
        return collectingAndThen(Collectors.<T, K, U>toMap(keyMapper, valueMapper), map -> Map.<K, U>copyOf(map));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper, BinaryOperator<U> merger) {
        return collectingAndThen(Collectors.<T, K, U>toMap(keyMapper, valueMapper, merger),
                map -> Map.<K, U>copyOf(map));
    }

    public static <T, R1, R2, R> Collector<T, ?, R> teeing(Collector<? super T, ?, R1> first,
            Collector<? super T, ?, R2> second, BiFunction<? super R1, ? super R2, R> merger) {
        Collector<T, Object, R1> left = (Collector<T, Object, R1>) first;
        Collector<T, Object, R2> right = (Collector<T, Object, R2>) second;
        BiConsumer<Object[], T> add = (pair, value) -> {
            left.accumulator().accept(pair[0], value);
            right.accumulator().accept(pair[1], value);
        };
        BinaryOperator<Object[]> combine = (pair, more) -> new Object[] {left.combiner().apply(pair[0], more[0]),
                right.combiner().apply(pair[1], more[1])};
        return new Recipe<T, Object[], R>(() -> new Object[] {left.supplier().get(), right.supplier().get()}, add,
                combine, pair -> merger.apply(Recipe.finish(left, pair[0]), Recipe.finish(right, pair[1])));
    }

    /** A collector whose containers are combined by adding the second to the first. */
    private static <T, A, R> Collector<T, A, R> filling(Supplier<A> supplier, BiConsumer<A, T> add,
            BiConsumer<A, A> addAll, Function<A, R> finisher) {
        return new Recipe<T, A, R>(supplier, add, (container, more) -> {
            addAll.accept(container, more);
            return container;
        }, finisher);
    }

    /** Another collector, with a different way of getting elements into its container. */
    private static <T, A, R> Collector<T, A, R> feeding(Collector<?, A, R> downstream, BiConsumer<A, T> add) {
        return new Recipe<T, A, R>(downstream.supplier(), add, downstream.combiner(), downstream.finisher());
    }

    private static <T, R> Collector<T, IntegerSum, R> integerSum(ToLongFunction<T> mapper,
            Function<IntegerSum, R> result) {
        return new Recipe<T, IntegerSum, R>(() -> new IntegerSum(), (sum, value) -> sum.add(mapper.applyAsLong(value)),
                (sum, more) -> sum.include(more), result);
    }

    private static <T> Collector<T, CompensatedSum, Double> doubleSum(ToDoubleFunction<? super T> mapper,
            Function<CompensatedSum, Double> result) {
        return Collectors.<T, CompensatedSum, Double>filling(() -> new CompensatedSum(),
                (sum, value) -> sum.add(mapper.applyAsDouble(value)), (sum, more) -> sum.add(more), result);
    }

    /** Without a merger, a key may occur in only one of the maps. */
    private static <K, V> void mergeAll(Map<K, V> map, Map<K, V> more, BinaryOperator<V> merger) {
        for (Map.Entry<K, V> entry : more.entrySet()) {
            if (merger == null) {
                putOnce(map, entry.getKey(), entry.getValue());
            } else {
                map.merge(entry.getKey(), entry.getValue(), merger);
            }
        }
    }

    private static <K, V> void putOnce(Map<K, V> map, K key, V value) {
        V present = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (present != null) {
            throw new IllegalStateException("Duplicate key " + key + " (attempted merging values " + present + " and "
                    + value + ")");
        }
    }

    private static final class Reduction<T> {
        private final BinaryOperator<T> operator;
        private boolean started;
        T result;

        Reduction(BinaryOperator<T> operator, boolean started, T result) {
            this.operator = operator;
            this.started = started;
            this.result = result;
        }

        void add(T value) {
            result = started ? operator.apply(result, value) : value;
            started = true;
        }

        void include(Reduction<T> other) {
            if (other.started) {
                add(other.result);
            }
        }
    }
}
