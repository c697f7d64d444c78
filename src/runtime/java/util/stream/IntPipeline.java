package java.util.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The stream of ints, which travel in the intValue field of an Element. */
final class IntPipeline extends Pipeline<Integer, IntStream> implements IntStream {
    IntPipeline(Cursor cursor, LongSupplier size) {
        super(cursor, size);
    }

    static IntStream over(int[] values) {
        int length = values.length;
        return new IntPipeline(new Cursor() {
            private int position;

            public boolean advance(Element element) {
                if (position == length) {
                    return false;
                }
                element.intValue = values[position++];
                return true;
            }
        }, () -> length);
    }

    static IntStream iterating(int seed, IntUnaryOperator next) {
        return new IntPipeline(new Cursor() {
            private int current;
            private boolean started;

            public boolean advance(Element element) {
                current = started ? next.applyAsInt(current) : seed;
                started = true;
                element.intValue = current;
                return true;
            }
        }, null);
    }

    Pipeline<Integer, IntStream> create(Cursor cursor, LongSupplier size) {
        return new IntPipeline(cursor, size);
    }

    public PrimitiveIterator.OfInt iterator() {
        return new Values(take());
    }

    public IntStream filter(IntPredicate predicate) {
        return keeping(holds(predicate));
    }

    public IntStream takeWhile(IntPredicate predicate) {
        return keepingWhile(holds(predicate));
    }

    public IntStream dropWhile(IntPredicate predicate) {
        return droppingWhile(holds(predicate));
    }

    public IntStream distinct() {
        Set<Integer> seen = new HashSet<Integer>();
        return keeping(element -> seen.add(element.intValue));
    }

    public IntStream sorted() {
        return gathering(all -> {
            int[] values = all.toArray();
            Arrays.sort(values);
            return over(values);
        });
    }

    public IntStream peek(IntConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    public IntStream map(IntUnaryOperator mapper) {
        Cursor source = takeFor(mapper);
        return stage(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.intValue = mapper.applyAsInt(element.intValue);
            return true;
        }, size);
    }

    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new ObjectPipeline<U>(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.reference = mapper.apply(element.intValue);
            return true;
        }, size));
    }

    public LongStream mapToLong(IntToLongFunction mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new LongPipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.longValue = mapper.applyAsLong(element.intValue);
            return true;
        }, size));
    }

    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new DoublePipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.doubleValue = mapper.applyAsDouble(element.intValue);
            return true;
        }, size));
    }

    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        return stage(Cursors.flatten(takeFor(mapper), element -> mapper.apply(element.intValue)), null);
    }

    public Stream<Integer> boxed() {
        return this.<Integer>mapToObj(value -> value);
    }

    public LongStream asLongStream() {
        return mapToLong(value -> value);
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public void forEach(IntConsumer action) {
        Cursor source = takeFor(action);
        for (Element element = new Element(); source.advance(element); ) {
            action.accept(element.intValue);
        }
    }

    public void forEachOrdered(IntConsumer action) {
        forEach(action);
    }

    public int[] toArray() {
        Buffer buffer = new Buffer();
        forEach(buffer);
        return buffer.toArray();
    }

    public int reduce(int identity, IntBinaryOperator operator) {
        return fold(takeFor(operator), identity, operator);
    }

    public OptionalInt reduce(IntBinaryOperator operator) {
        Cursor source = takeFor(operator);
        Element first = new Element();
        return source.advance(first) ? OptionalInt.of(fold(source, first.intValue, operator)) : OptionalInt.empty();
    }

    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(value -> accumulator.accept(container, value));
        return container;
    }

    public int sum() {
        return reduce(0, (sum, value) -> sum + value);
    }

    public OptionalDouble average() {
        IntegerSum sum = new IntegerSum();
        forEach(value -> sum.add(value));
        return sum.count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum.average());
    }

    public OptionalInt min() {
        return reduce((least, value) -> Math.min(least, value));
    }

    public OptionalInt max() {
        return reduce((greatest, value) -> Math.max(greatest, value));
    }

    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics statistics = new IntSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(IntPredicate predicate) {
        return any(holds(predicate));
    }

    public boolean allMatch(IntPredicate predicate) {
        return !anyMatch(predicate.negate());
    }

    public boolean noneMatch(IntPredicate predicate) {
        return !anyMatch(predicate);
    }

    public OptionalInt findFirst() {
        Element first = new Element();
        return take().advance(first) ? OptionalInt.of(first.intValue) : OptionalInt.empty();
    }

    public OptionalInt findAny() {
        return findFirst();
    }

    private static Predicate<Element> holds(IntPredicate predicate) {
        Objects.requireNonNull(predicate);
        return element -> predicate.test(element.intValue);
    }

    private static int fold(Cursor source, int initial, IntBinaryOperator operator) {
        int result = initial;
        for (Element element = new Element(); source.advance(element); ) {
            result = operator.applyAsInt(result, element.intValue);
        }
        return result;
    }

    private static final class Values extends Lookahead implements PrimitiveIterator.OfInt {
        Values(Cursor source) {
            super(source);
        }

        public int nextInt() {
            return consume().intValue;
        }
    }

    static final class Buffer extends ArrayBuffer<int[]> implements IntStream.Builder {
        Buffer() {
            super(new int[INITIAL_LENGTH]);
        }

        public void accept(int value) {
            int index = reserve();
            array[index] = value;
        }

        public IntStream build() {
            return over(toArray());
        }
    }
}
