package java.util.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Set;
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
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The stream of longs, which travel in the longValue field of an Element. */
final class LongPipeline extends Pipeline<Long, LongStream> implements LongStream {
    LongPipeline(Cursor cursor, LongSupplier size) {
        super(cursor, size);
    }

    static LongStream over(long[] values) {
        int length = values.length;
        return new LongPipeline(new Cursor() {
            private int position;

            public boolean advance(Element element) {
                if (position == length) {
                    return false;
                }
                element.longValue = values[position++];
                return true;
            }
        }, () -> length);
    }

    static LongStream iterating(long seed, LongUnaryOperator next) {
        return new LongPipeline(new Cursor() {
            private long current;
            private boolean started;

            public boolean advance(Element element) {
                current = started ? next.applyAsLong(current) : seed;
                started = true;
                element.longValue = current;
                return true;
            }
        }, null);
    }

    Pipeline<Long, LongStream> create(Cursor cursor, LongSupplier size) {
        return new LongPipeline(cursor, size);
    }

    public PrimitiveIterator.OfLong iterator() {
        return new Values(take());
    }

    public LongStream filter(LongPredicate predicate) {
        return keeping(holds(predicate));
    }

    public LongStream takeWhile(LongPredicate predicate) {
        return keepingWhile(holds(predicate));
    }

    public LongStream dropWhile(LongPredicate predicate) {
        return droppingWhile(holds(predicate));
    }

    public LongStream distinct() {
        Set<Long> seen = new HashSet<Long>();
        return keeping(element -> seen.add(element.longValue));
    }

    public LongStream sorted() {
        return gathering(all -> {
            long[] values = all.toArray();
            Arrays.sort(values);
            return over(values);
        });
    }

    public LongStream peek(LongConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    public LongStream map(LongUnaryOperator mapper) {
        Cursor source = takeFor(mapper);
        return stage(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.longValue = mapper.applyAsLong(element.longValue);
            return true;
        }, size);
    }

    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new ObjectPipeline<U>(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.reference = mapper.apply(element.longValue);
            return true;
        }, size));
    }

    public IntStream mapToInt(LongToIntFunction mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new IntPipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.intValue = mapper.applyAsInt(element.longValue);
            return true;
        }, size));
    }

    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new DoublePipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.doubleValue = mapper.applyAsDouble(element.longValue);
            return true;
        }, size));
    }

    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return stage(Cursors.flatten(takeFor(mapper), element -> mapper.apply(element.longValue)), null);
    }

    public Stream<Long> boxed() {
        return this.<Long>mapToObj(value -> value);
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public void forEach(LongConsumer action) {
        Cursor source = takeFor(action);
        for (Element element = new Element(); source.advance(element); ) {
            action.accept(element.longValue);
        }
    }

    public void forEachOrdered(LongConsumer action) {
        forEach(action);
    }

    public long[] toArray() {
        Buffer buffer = new Buffer();
        forEach(buffer);
        return buffer.toArray();
    }

    public long reduce(long identity, LongBinaryOperator operator) {
        return fold(takeFor(operator), identity, operator);
    }

    public OptionalLong reduce(LongBinaryOperator operator) {
        Cursor source = takeFor(operator);
        Element first = new Element();
        return source.advance(first) ? OptionalLong.of(fold(source, first.longValue, operator)) : OptionalLong.empty();
    }

    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(value -> accumulator.accept(container, value));
        return container;
    }

    public long sum() {
        return reduce(0, (sum, value) -> sum + value);
    }

    public OptionalDouble average() {
        IntegerSum sum = new IntegerSum();
        forEach(value -> sum.add(value));
        return sum.count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum.average());
    }

    public OptionalLong min() {
        return reduce((least, value) -> Math.min(least, value));
    }

    public OptionalLong max() {
        return reduce((greatest, value) -> Math.max(greatest, value));
    }

    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(LongPredicate predicate) {
        return any(holds(predicate));
    }

    public boolean allMatch(LongPredicate predicate) {
        return !anyMatch(predicate.negate());
    }

    public boolean noneMatch(LongPredicate predicate) {
        return !anyMatch(predicate);
    }

    public OptionalLong findFirst() {
        Element first = new Element();
        return take().advance(first) ? OptionalLong.of(first.longValue) : OptionalLong.empty();
    }

    public OptionalLong findAny() {
        return findFirst();
    }

    private static Predicate<Element> holds(LongPredicate predicate) {
        Objects.requireNonNull(predicate);
        return element -> predicate.test(element.longValue);
    }

    private static long fold(Cursor source, long initial, LongBinaryOperator operator) {
        long result = initial;
        for (Element element = new Element(); source.advance(element); ) {
            result = operator.applyAsLong(result, element.longValue);
        }
        return result;
    }

    private static final class Values extends Lookahead implements PrimitiveIterator.OfLong {
        Values(Cursor source) {
            super(source);
        }

        public long nextLong() {
            return consume().longValue;
        }
    }

    static final class Buffer extends ArrayBuffer<long[]> implements LongStream.Builder {
        Buffer() {
            super(new long[INITIAL_LENGTH]);
        }

        public void accept(long value) {
            int index = reserve();
            array[index] = value;
        }

        public LongStream build() {
            return over(toArray());
        }
    }
}
