package java.util;

import java.util.function.Consumer;
import java.util.stream.StreamSupport;

/** Turns collections and iterators into spliterators, and back. */
public final class Spliterators {
    private static final int SIZES = Spliterator.SIZED | Spliterator.SUBSIZED;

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
        return new OverIterator<T>(Objects.requireNonNull(iterator), size, sized(characteristics));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> iterator, int characteristics) {
        return new OverIterator<T>(Objects.requireNonNull(iterator), Long.MAX_VALUE,
                characteristics & ~SIZES);
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> spliterator) {
        return StreamSupport.stream((Spliterator<T>) spliterator, false).iterator();
    }

    /** For a collection that must not change meanwhile. Its iterator alone would miss a change at the last element. */
    static <T> Spliterator<T> failingFast(Collection<T> collection, int characteristics) {
        return new OverCollection<T>(collection, characteristics) {
            private int firstSize;

            public boolean tryAdvance(Consumer<? super T> action) {
                if (iterator == null) {
                    firstSize = collection.size();
                }
                boolean hasAdvanced = super.tryAdvance(action);
                if (!hasAdvanced && collection.size() != firstSize) {
                    throw new ConcurrentModificationException();
                }
                return hasAdvanced;
            }
        };
    }

    static <T> Spliterator<T> sorted(SortedSet<T> set) {
        return new OverCollection<T>(set, Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED) {
            public Comparator<? super T> getComparator() {
                return set.comparator();
            }
        };
    }

    private static int sized(int characteristics) {
        return (characteristics & Spliterator.CONCURRENT) != 0 ? characteristics : characteristics | SIZES;
    }

    /** A spliterator that lacks only tryAdvance. It splits by reading elements ahead into an array. */
    public abstract static class AbstractSpliterator<T> implements Spliterator<T> {
        private static final int BATCH = 1024;

        private final long estimate;
        private final int characteristics;
        /** How many elements are known to be gone. */
        long passed;

        protected AbstractSpliterator(long estimate, int characteristics) {
            this.estimate = estimate;
            this.characteristics = (characteristics & SIZED) != 0 ? characteristics | SUBSIZED : characteristics;
        }

        /** Takes out the first half, as Java does for arrays and array lists, or a batch if the size is unknown. */
        public Spliterator<T> trySplit() {
            long wanted = hasCharacteristics(SIZED) ? estimateSize() / 2 : Math.min(estimateSize(), BATCH);
            long passedBefore = passed;
            List<T> part = new ArrayList<T>();
            for (boolean hasMore = true; hasMore && part.size() < wanted; ) {
                hasMore = tryAdvance(part::add);
            }
            passed = passedBefore + part.size();
            return part.isEmpty() ? null : Spliterators.<T>spliterator(part.toArray(), characteristics());
        }

        public long estimateSize() {
            return estimate == Long.MAX_VALUE ? estimate : estimate - passed;
        }

        public int characteristics() {
            return characteristics;
        }
    }

    private static class OverIterator<T> extends AbstractSpliterator<T> {
        Iterator<? extends T> iterator;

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

        public Comparator<? super T> getComparator() {
            return hasCharacteristics(SORTED) ? null : super.getComparator();
        }
    }

    /** Looks at the collection only when first advanced, so that it may change until then. */
    private static class OverCollection<T> extends OverIterator<T> {
        private final Collection<? extends T> collection;

        OverCollection(Collection<? extends T> collection, int characteristics) {
            super(null, 0, sized(characteristics));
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
