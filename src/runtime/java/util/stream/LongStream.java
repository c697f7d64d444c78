package java.util.stream;

import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A lazy sequence of longs, to be transformed in stages and consumed once. */
public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate predicate);

    LongStream map(LongUnaryOperator mapper);

    <U> Stream<U> mapToObj(LongFunction<? extends U> mapper);

    IntStream mapToInt(LongToIntFunction mapper);

    DoubleStream mapToDouble(LongToDoubleFunction mapper);

    LongStream flatMap(LongFunction<? extends LongStream> mapper);

    default LongStream mapMulti(LongMapMultiConsumer mapper) {
        Objects.requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    LongStream distinct();

    LongStream sorted();

    LongStream peek(LongConsumer action);

    LongStream limit(long count);

    LongStream skip(long count);

    LongStream takeWhile(LongPredicate predicate);

    LongStream dropWhile(LongPredicate predicate);

    Stream<Long> boxed();

    DoubleStream asDoubleStream();

    void forEach(LongConsumer action);

    void forEachOrdered(LongConsumer action);

    long[] toArray();

    long reduce(long identity, LongBinaryOperator operator);

    OptionalLong reduce(LongBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);

    long sum();

    OptionalLong min();

    OptionalLong max();

    long count();

    OptionalDouble average();

    LongSummaryStatistics summaryStatistics();

    boolean anyMatch(LongPredicate predicate);

    boolean allMatch(LongPredicate predicate);

    boolean noneMatch(LongPredicate predicate);

    OptionalLong findFirst();

    OptionalLong findAny();

    PrimitiveIterator.OfLong iterator();

    static Builder builder() {
        return new LongPipeline.Buffer();
    }

    static LongStream empty() {
        return of(new long[0]);
    }

    static LongStream of(long only) {
        return of(new long[] {only});
    }

    static LongStream of(long... values) {
        return LongPipeline.over(values);
    }

    static LongStream range(long from, long to) {
        return from < to ? rangeClosed(from, to - 1) : rangeClosed(1, 0);
    }

    static LongStream rangeClosed(long first, long last) {
        return new LongPipeline(Cursors.countingLongs(first, last), () -> first <= last ? last - first + 1 : 0);
    }

    static LongStream iterate(long seed, LongUnaryOperator next) {
        return LongPipeline.iterating(seed, Objects.requireNonNull(next));
    }

    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        return iterate(seed, next).takeWhile(hasNext);
    }

    static LongStream generate(LongSupplier supplier) {
        Objects.requireNonNull(supplier);
        return new LongPipeline(element -> {
            element.longValue = supplier.getAsLong();
            return true;
        }, null);
    }

    static LongStream concat(LongStream first, LongStream second) {
        return ((LongPipeline) first).joinedWith(second);
    }

    /** Gathers elements one by one, and then gives a stream of them. */
    interface Builder extends LongConsumer {
        void accept(long value);

        LongStream build();

        default Builder add(long value) {
            accept(value);
            return this;
        }
    }

    /** Turns one value into any number. */
    @FunctionalInterface
    interface LongMapMultiConsumer {
        void accept(long value, LongConsumer results);
    }
}
