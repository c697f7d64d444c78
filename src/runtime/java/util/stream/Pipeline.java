package java.util.stream;

import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The common part of the four kinds of stream. A stream is a Cursor that may be taken once: an intermediate operation
 * wraps it in the next stage's cursor, and a terminal operation advances it, so nothing runs before then.
 */
abstract class Pipeline<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    /** Null once it has been taken. */
    private Cursor cursor;
    /** The number of elements, if that is known without running the stages; otherwise null. */
    LongSupplier size;
    private Settings settings = new Settings();

    Pipeline(Cursor cursor, LongSupplier size) {
        this.cursor = cursor;
        this.size = size;
    }

    /** A new stream of this same kind. */
    abstract Pipeline<T, S> create(Cursor cursor, LongSupplier size);

    public boolean isParallel() {
        return settings.parallel;
    }

    public S sequential() {
        settings.parallel = false;
        return (S) this;
    }

    public S parallel() {
        settings.parallel = true;
        return (S) this;
    }

    public S unordered() {
        return (S) this;
    }

    public S onClose(Runnable handler) {
        checkUnused();
        Objects.requireNonNull(handler);
        Runnable earlier = settings.closeHandler;
        settings.closeHandler = earlier == null ? handler : () -> runBoth(earlier, handler);
        return (S) this;
    }

    public void close() {
        cursor = null;
        Runnable handler = settings.closeHandler;
        settings.closeHandler = null;
        if (handler != null) {
            handler.run();
        }
    }

    public Spliterator<T> spliterator() {
        Iterator<T> rest = iterator();
        return size == null ? Spliterators.<T>spliteratorUnknownSize(rest, Spliterator.ORDERED)
                : Spliterators.<T>spliterator(rest, size.getAsLong(), Spliterator.ORDERED);
    }

    public S limit(long count) {
        checkCount(count);
        LongSupplier before = size;
        return stage(Cursors.limit(take(), count), before == null ? null : () -> Math.min(before.getAsLong(), count));
    }

    public S skip(long count) {
        checkCount(count);
        LongSupplier before = size;
        return stage(Cursors.skip(take(), count),
                before == null ? null : () -> Math.max(before.getAsLong() - count, 0));
    }

    /** As in Java, the stages do not run when they cannot affect the count. */
    public long count() {
        Cursor source = take();
        if (size != null) {
            return size.getAsLong();
        }
        long count = 0;
        for (Element element = new Element(); source.advance(element); ) {
            count++;
        }
        return count;
    }

    final Cursor take() {
        checkUnused();
        Cursor taken = cursor;
        cursor = null;
        return taken;
    }

    /** Takes the cursor for an operation whose argument must not be null. */
    final Cursor takeFor(Object argument) {
        Objects.requireNonNull(argument);
        return take();
    }

    /** Makes a stream, of any kind, the next stage of this one. */
    final <P extends Pipeline<?, ?>> P followedBy(P next) {
        ((Pipeline<?, ?>) next).settings = settings;
        return next;
    }

    final S stage(Cursor next, LongSupplier nextSize) {
        return (S) followedBy(create(next, nextSize));
    }

    final S keeping(Predicate<Element> test) {
        return stage(Cursors.filter(take(), test), null);
    }

    final S keepingWhile(Predicate<Element> test) {
        Cursor source = take();
        return stage(element -> source.advance(element) && test.test(element), null);
    }

    final S droppingWhile(Predicate<Element> test) {
        Cursor source = take();
        return stage(Cursors.firstThen(Cursors.filter(source, element -> !test.test(element)), source), null);
    }

    /** A stage that needs all elements before it can give the first; the operation gets a stream of them. */
    final S gathering(UnaryOperator<S> operation) {
        S all = stage(take(), size);
        return stage(Cursors.deferred(() -> ((Pipeline<?, ?>) operation.apply(all)).take()), size);
    }

    final S joinedWith(BaseStream<?, ?> following) {
        Pipeline<?, ?> other = (Pipeline<?, ?>) following;
        LongSupplier first = size;
        LongSupplier second = other.size;
        LongSupplier both = first == null || second == null ? null : () -> first.getAsLong() + second.getAsLong();
        Pipeline<T, S> joined = create(Cursors.concat(take(), other.take()), both);
        joined.settings.parallel = isParallel() || other.isParallel();
        joined.settings.closeHandler = () -> runBoth(() -> close(), () -> other.close());
        return (S) joined;
    }

    final boolean any(Predicate<Element> test) {
        return Cursors.filter(take(), test).advance(new Element());
    }

    private void checkUnused() {
        if (cursor == null) {
            throw new IllegalStateException("stream has already been operated upon or closed");
        }
    }

    private static void checkCount(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
    }

    private static void runBoth(Runnable first, Runnable second) {
        try {
            first.run();
        } catch (RuntimeException | Error failure) {
            try {
                second.run();
            } catch (RuntimeException | Error later) {
                if (later != failure) {
                    failure.addSuppressed(later);
                }
            }
            throw failure;
        }
        second.run();
    }

    /** What all stages of one stream share. */
    private static final class Settings {
        boolean parallel;
        Runnable closeHandler;
    }
}
