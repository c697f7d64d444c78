package java.util.stream;

import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A lazy sequence of ints, to be transformed in stages and consumed once. */
public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate predicate);

    IntStream map(IntUnaryOperator mapper);

    <U> Stream<U> mapToObj(IntFunction<? extends U> mapper);

    LongStream mapToLong(IntToLongFunction mapper);

    DoubleStream mapToDouble(IntToDoubleFunction mapper);

    IntStream flatMap(IntFunction<? extends IntStream> mapper);

    default IntStream mapMulti(IntMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    IntStream distinct();

    IntStream sorted();

    IntStream peek(IntConsumer action);

    IntStream limit(long count);

    IntStream skip(long count);

    IntStream takeWhile(IntPredicate predicate);

    IntStream dropWhile(IntPredicate predicate);

    Stream<Integer> boxed();

    LongStream asLongStream();

    DoubleStream asDoubleStream();

    void forEach(IntConsumer action);

    void forEachOrdered(IntConsumer action);

    int[] toArray();

    int reduce(int identity, IntBinaryOperator operator);

    OptionalInt reduce(IntBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);

    int sum();

    OptionalInt min();

    OptionalInt max();

    long count();

    OptionalDouble average();

    IntSummaryStatistics summaryStatistics();

    boolean anyMatch(IntPredicate predicate);

    boolean allMatch(IntPredicate predicate);

    boolean noneMatch(IntPredicate predicate);

    OptionalInt findFirst();

    OptionalInt findAny();

    PrimitiveIterator.OfInt iterator();

    static Builder builder() {
        return new IntPipeline.Buffer();
    }

    static IntStream empty() {
        return of(new int[0]);
    }

    static IntStream of(int only) {
        return of(new int[] {only});
    }

    static IntStream of(int... values) {
        return IntPipeline.over(values);
    }

    static IntStream range(int from, int to) {
        return from < to ? rangeClosed(from, to - 1) : rangeClosed(1, 0);
    }

    static IntStream rangeClosed(int first, int last) {
        return new IntPipeline(Cursors.counting(first, last), () -> first <= last ? (long) last - first + 1 : 0);
    }

    static IntStream iterate(int seed, IntUnaryOperator next) {
        return IntPipeline.iterating(seed, Objects.requireNonNull(next));
    }

    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        return iterate(seed, next).takeWhile(hasNext);
    }

    static IntStream generate(IntSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new IntPipeline(element -> {
            element.intValue = supplier.getAsInt();
            return true;
        }, null);
    }

    static IntStream concat(IntStream first, IntStream second) {
        return ((IntPipeline) first).joinedWith(second);
    }

    /** Gathers elements one by one, and then gives a stream of them. */
    interface Builder extends IntConsumer {
        void accept(int value);

        IntStream build();

        default Builder add(int value) {
            accept(value);
            return this;
        }
    }

    /** Turns one value into any number. */
    @FunctionalInterface
    interface IntMapMultiConsumer {
        void accept(int value, IntConsumer results);
    }
}
