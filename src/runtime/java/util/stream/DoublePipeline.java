package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mjc.runtime.CompensatedSum;

/** The stream of doubles, which travel in the doubleValue field of an Element. */
final class DoublePipeline extends Pipeline<Double, DoubleStream> implements DoubleStream {
    DoublePipeline(Cursor cursor, LongSupplier size) {
        super(cursor, size);
    }

    static DoubleStream over(double[] values) {
        int length = values.length;
        return new DoublePipeline(new Cursor() {
            private int position;

            public boolean advance(Element element) {
                if (position == length) {
                    return false;
                }
                element.doubleValue = values[position++];
                return true;
            }
        }, () -> length);
    }

    static DoubleStream iterating(double seed, DoubleUnaryOperator next) {
        return new DoublePipeline(new Cursor() {
            private double current;
            private boolean started;

            public boolean advance(Element element) {
                current = started ? next.applyAsDouble(current) : seed;
                started = true;
                element.doubleValue = current;
                return true;
            }
        }, null);
    }

    Pipeline<Double, DoubleStream> create(Cursor cursor, LongSupplier size) {
        return new DoublePipeline(cursor, size);
    }

    public PrimitiveIterator.OfDouble iterator() {
        return new Values(take());
    }

    public DoubleStream filter(DoublePredicate predicate) {
        return keeping(holds(predicate));
    }

    public DoubleStream takeWhile(DoublePredicate predicate) {
        return keepingWhile(holds(predicate));
    }

    public DoubleStream dropWhile(DoublePredicate predicate) {
        return droppingWhile(holds(predicate));
    }

    public DoubleStream distinct() {
        Set<Double> seen = new HashSet<Double>();
        return keeping(element -> seen.add(element.doubleValue));
    }

    public DoubleStream sorted() {
        return gathering(all -> {
            double[] values = all.toArray();
            Arrays.sort(values);
            return over(values);
        });
    }

    public DoubleStream peek(DoubleConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    public DoubleStream map(DoubleUnaryOperator mapper) {
        Cursor source = takeFor(mapper);
        return stage(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.doubleValue = mapper.applyAsDouble(element.doubleValue);
            return true;
        }, size);
    }

    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new ObjectPipeline<U>(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.reference = mapper.apply(element.doubleValue);
            return true;
        }, size));
    }

    public IntStream mapToInt(DoubleToIntFunction mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new IntPipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.intValue = mapper.applyAsInt(element.doubleValue);
            return true;
        }, size));
    }

    public LongStream mapToLong(DoubleToLongFunction mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new LongPipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.longValue = mapper.applyAsLong(element.doubleValue);
            return true;
        }, size));
    }

    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        return stage(Cursors.flatten(takeFor(mapper), element -> mapper.apply(element.doubleValue)), null);
    }

    public Stream<Double> boxed() {
        return this.<Double>mapToObj(value -> value);
    }

    public void forEach(DoubleConsumer action) {
        Cursor source = takeFor(action);
        for (Element element = new Element(); source.advance(element); ) {
            action.accept(element.doubleValue);
        }
    }

    public void forEachOrdered(DoubleConsumer action) {
        forEach(action);
    }

    public double[] toArray() {
        Buffer buffer = new Buffer();
        forEach(buffer);
        return buffer.toArray();
    }

    public double reduce(double identity, DoubleBinaryOperator operator) {
        return fold(takeFor(operator), identity, operator);
    }

    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        Cursor source = takeFor(operator);
        Element first = new Element();
        return source.advance(first)
                ? OptionalDouble.of(fold(source, first.doubleValue, operator)) : OptionalDouble.empty();
    }

    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        forEach(value -> accumulator.accept(container, value));
        return container;
    }

    public double sum() {
        return summed().total();
    }

    public OptionalDouble average() {
        CompensatedSum sum = summed();
        return sum.count() == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum.average());
    }

    public OptionalDouble min() {
        return reduce((least, value) -> Math.min(least, value));
    }

    public OptionalDouble max() {
        return reduce((greatest, value) -> Math.max(greatest, value));
    }

    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(DoublePredicate predicate) {
        return any(holds(predicate));
    }

    public boolean allMatch(DoublePredicate predicate) {
        return !anyMatch(predicate.negate());
    }

    public boolean noneMatch(DoublePredicate predicate) {
        return !anyMatch(predicate);
    }

    public OptionalDouble findFirst() {
        Element first = new Element();
        return take().advance(first) ? OptionalDouble.of(first.doubleValue) : OptionalDouble.empty();
    }

    public OptionalDouble findAny() {
        return findFirst();
    }

    private CompensatedSum summed() {
        CompensatedSum sum = new CompensatedSum();
        forEach(value -> sum.add(value));
        return sum;
    }

    private static Predicate<Element> holds(DoublePredicate predicate) {
        Objects.requireNonNull(predicate);
        return element -> predicate.test(element.doubleValue);
    }

    private static double fold(Cursor source, double initial, DoubleBinaryOperator operator) {
        double result = initial;
        for (Element element = new Element(); source.advance(element); ) {
            result = operator.applyAsDouble(result, element.doubleValue);
        }
        return result;
    }

    private static final class Values extends Lookahead implements PrimitiveIterator.OfDouble {
        Values(Cursor source) {
            super(source);
        }

        public double nextDouble() {
            return consume().doubleValue;
        }
    }

    static final class Buffer extends ArrayBuffer<double[]> implements DoubleStream.Builder {
        Buffer() {
            super(new double[INITIAL_LENGTH]);
        }

        public void accept(double value) {
            int index = reserve();
            array[index] = value;
        }

        public DoubleStream build() {
            return over(toArray());
        }
    }
}
