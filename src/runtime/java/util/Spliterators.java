package java.util;

import java.util.function.Consumer;
import java.util.stream.StreamSupport;

/** Turns collections and iterators into spliterators, and back. */
public final class Spliterators {
    private Spliterators() {}

    public static <T> Spliterator<T> emptySpliterator() {
        return Spliterators.<T>spliterator(new Object[0], 0);
    }

    public static <T> Spliterator<T> spliterator(Object[] elements, int characteristics) {
        return Spliterators.<T>spliterator(new ArrayIterator<T>(elements), elements.length, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> collection, int characteristics) {
        return new OverCollection<T>(Objects.requireNonNull(collection), characteristics);
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> iterator, long size, int characteristics) {
        return new OverIterator<T>(Objects.requireNonNull(iterator), size, characteristics | Spliterator.SIZED);
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> iterator, int characteristics) {
        return new OverIterator<T>(Objects.requireNonNull(iterator), Long.MAX_VALUE,
                characteristics & ~Spliterator.SIZED);
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> spliterator) {
        return StreamSupport.stream((Spliterator<T>) spliterator, false).iterator();
    }

    /** A spliterator that lacks only tryAdvance. */
    public abstract static class AbstractSpliterator<T> implements Spliterator<T> {
        private final long estimate;
        private final int characteristics;

        protected AbstractSpliterator(long estimate, int characteristics) {
            this.estimate = estimate;
            this.characteristics = characteristics;
        }

        public Spliterator<T> trySplit() {
            return null;
        }

        public long estimateSize() {
            return estimate;
        }

        public int characteristics() {
            return characteristics;
        }
    }

    private static class OverIterator<T> extends AbstractSpliterator<T> {
        Iterator<? extends T> iterator;
        long passed;

        OverIterator(Iterator<? extends T> iterator, long estimate, int characteristics) {
            super(estimate, characteristics);
            this.iterator = iterator;
        }

        public boolean tryAdvance(Consumer<? super T> action) {
            if (!iterator.hasNext()) {
                return false;
            }
            passed++;
            action.accept(iterator.next());
            return true;
        }

        public long estimateSize() {
            return hasCharacteristics(SIZED) ? super.estimateSize() - passed : super.estimateSize();
        }

        /** Takes out the first half, as Java does for arrays and array lists. */
        public Spliterator<T> trySplit() {
            if (getExactSizeIfKnown() < 2) {
                return null;
            }
            Object[] half = new Object[(int) (estimateSize() / 2)];
            for (int index = 0; index < half.length; index++) {
                int place = index;
                tryAdvance(element -> half[place] = element);
            }
            return Spliterators.<T>spliterator(half, characteristics());
        }
    }

    /** Looks at the collection only when first advanced, so that it may change until then. */
    private static final class OverCollection<T> extends OverIterator<T> {
        private final Collection<? extends T> collection;

        OverCollection(Collection<? extends T> collection, int characteristics) {
            super(null, 0, characteristics | SIZED);
            this.collection = collection;
        }

        public boolean tryAdvance(Consumer<? super T> action) {
            if (iterator == null) {
                iterator = collection.iterator();
            }
            return super.tryAdvance(action);
        }

        public long estimateSize() {
            return collection.size() - passed;
        }
    }
}
