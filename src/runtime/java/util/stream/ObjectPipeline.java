package java.util.stream;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** The stream of objects, which travel in the reference field of an Element. */
final class ObjectPipeline<T> extends Pipeline<T, Stream<T>> implements Stream<T> {
    ObjectPipeline(Cursor cursor, LongSupplier size) {
        super(cursor, size);
    }

    static <T> Stream<T> over(Object[] values) {
        int length = values.length;
        return new ObjectPipeline<T>(new Cursor() {
            private int position;

            public boolean advance(Element element) {
                if (position == length) {
                    return false;
                }
                element.reference = values[position++];
                return true;
            }
        }, () -> length);
    }

    static <T> Stream<T> iterating(T seed, UnaryOperator<T> next) {
        return new ObjectPipeline<T>(new Cursor() {
            private T current;
            private boolean started;

            public boolean advance(Element element) {
                current = started ? next.apply(current) : seed;
                started = true;
                element.reference = current;
                return true;
            }
        }, null);
    }

    Pipeline<T, Stream<T>> create(Cursor cursor, LongSupplier size) {
        return new ObjectPipeline<T>(cursor, size);
    }

    public Iterator<T> iterator() {
        return new Values<T>(take());
    }

    public Stream<T> filter(Predicate<? super T> predicate) {
        return keeping(holds(predicate));
    }

    public Stream<T> takeWhile(Predicate<? super T> predicate) {
        return keepingWhile(holds(predicate));
    }

    public Stream<T> dropWhile(Predicate<? super T> predicate) {
        return droppingWhile(holds(predicate));
    }

    public Stream<T> distinct() {
        Set<Object> seen = new HashSet<Object>();
        return keeping(element -> seen.add(element.reference));
    }

    public Stream<T> sorted() {
        return sortedBy(null);
    }

    public Stream<T> sorted(Comparator<? super T> comparator) {
        return sortedBy(Objects.requireNonNull(comparator));
    }

    public Stream<T> peek(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return this.<T>map(value -> {
            action.accept(value);
            return value;
        });
    }

    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new ObjectPipeline<R>(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.reference = mapper.apply((T) element.reference);
            return true;
        }, size));
    }

    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new IntPipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.intValue = mapper.applyAsInt((T) element.reference);
            return true;
        }, size));
    }

    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new LongPipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.longValue = mapper.applyAsLong((T) element.reference);
            return true;
        }, size));
    }

    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        Cursor source = takeFor(mapper);
        return followedBy(new DoublePipeline(element -> {
            if (!source.advance(element)) {
                return false;
            }
            element.doubleValue = mapper.applyAsDouble((T) element.reference);
            return true;
        }, size));
    }

    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return followedBy(new ObjectPipeline<R>(flattened(mapper), null));
    }

    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return followedBy(new IntPipeline(flattened(mapper), null));
    }

    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return followedBy(new LongPipeline(flattened(mapper), null));
    }

    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return followedBy(new DoublePipeline(flattened(mapper), null));
    }

    public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        return this.<R>flatMap(value -> {
            Buffer<R> results = new Buffer<R>();
            mapper.accept(value, results);
            return results.build();
        });
    }

    public <R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return followedBy(new ObjectPipeline<R>(new GatheringCursor(takeFor(gatherer), gatherer), null));
    }

    public void forEach(Consumer<? super T> action) {
        Cursor source = takeFor(action);
        for (Element element = new Element(); source.advance(element); ) {
            action.accept((T) element.reference);
        }
    }

    public void forEachOrdered(Consumer<? super T> action) {
        forEach(action);
    }

    public Object[] toArray() {
        Buffer<T> buffer = new Buffer<T>();
        forEach(buffer);
        return buffer.toArray();
    }

    public <A> A[] toArray(IntFunction<A[]> generator) {
        Object[] values = toArray();
        A[] array = generator.apply(values.length);
        if (array.length != values.length) {
            throw new IllegalStateException("Begin size " + values.length + " is not equal to fixed size "
                    + array.length);
        }
        for (int i = 0; i < values.length; i++) {
            array[i] = (A) values[i];
        }
        return array;
    }

    public List<T> toList() {
        return Collections.<T>unmodifiableList((List<T>) Arrays.asList(toArray()));
    }

    public T reduce(T identity, BinaryOperator<T> accumulator) {
        return this.<T>fold(takeFor(accumulator), identity, accumulator);
    }

    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        Cursor source = takeFor(accumulator);
        Element first = new Element();
        if (!source.advance(first)) {
            return Optional.<T>empty();
        }
        return Optional.of(this.<T>fold(source, (T) first.reference, accumulator));
    }

    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        return this.<U>fold(takeFor(combiner), identity, accumulator);
    }

    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        return this.<R>fill(supplier, accumulator);
    }

    public <R, A> R collect(Collector<? super T, A, R> collector) {
        A container = this.<A>fill(collector.supplier(), collector.accumulator());
        return Recipe.<A, R>finish(collector, container);
    }

    public Optional<T> min(Comparator<? super T> comparator) {
        return reduce(BinaryOperator.<T>minBy(comparator));
    }

    public Optional<T> max(Comparator<? super T> comparator) {
        return reduce(BinaryOperator.<T>maxBy(comparator));
    }

    public boolean anyMatch(Predicate<? super T> predicate) {
        return any(holds(predicate));
    }

    public boolean allMatch(Predicate<? super T> predicate) {
        return !any(holds(predicate).negate());
    }

    public boolean noneMatch(Predicate<? super T> predicate) {
        return !anyMatch(predicate);
    }

    public Optional<T> findFirst() {
        Element first = new Element();
        return take().advance(first) ? Optional.of((T) first.reference) : Optional.<T>empty();
    }

    public Optional<T> findAny() {
        return findFirst();
    }

    private Predicate<Element> holds(Predicate<? super T> predicate) {
        Objects.requireNonNull(predicate);
        return element -> predicate.test((T) element.reference);
    }

    private Stream<T> sortedBy(Comparator<? super T> comparator) {
        return gathering(all -> {
            Object[] values = all.toArray();
            Arrays.sort(values, (Comparator<Object>) comparator);
            return ObjectPipeline.<T>over(values);
        });
    }

    private Cursor flattened(Function<? super T, ?> mapper) {
        return Cursors.flatten(takeFor(mapper), element -> (BaseStream<?, ?>) mapper.apply((T) element.reference));
    }

    private <U> U fold(Cursor source, U initial, BiFunction<U, ? super T, U> accumulator) {
        U result = initial;
        for (Element element = new Element(); source.advance(element); ) {
            result = accumulator.apply(result, (T) element.reference);
        }
        return result;
    }

    private <R> R fill(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator) {
        Cursor source = takeFor(accumulator);
        R container = supplier.get();
        for (Element element = new Element(); source.advance(element); ) {
            accumulator.accept(container, (T) element.reference);
        }
        return container;
    }

    private static final class Values<T> extends Lookahead implements Iterator<T> {
        Values(Cursor source) {
            super(source);
        }

        public T next() {
            return (T) consume().reference;
        }
    }

    static final class Buffer<T> extends ArrayBuffer<Object[]> implements Stream.Builder<T> {
        Buffer() {
            super(new Object[INITIAL_LENGTH]);
        }

        public void accept(T value) {
            int index = reserve();
            array[index] = value;
        }

        public Stream<T> build() {
            return ObjectPipeline.<T>over(toArray());
        }
    }
}
