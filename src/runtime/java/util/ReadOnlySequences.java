package java.util;

/** Views that read a sequenced collection, set or map, and refuse every change. */
final class ReadOnlySequences {
    private ReadOnlySequences() {}

    static final class OfCollection<E> extends ReadOnlyCollection<E> implements SequencedCollection<E> {
        private final SequencedCollection<? extends E> sequence;

        OfCollection(SequencedCollection<? extends E> sequence) {
            super(sequence);
            this.sequence = sequence;
        }

        public SequencedCollection<E> reversed() {
            return new OfCollection<E>(sequence.reversed());
        }
    }

    static final class OfSet<E> extends ReadOnlySet<E> implements SequencedSet<E> {
        private final SequencedSet<? extends E> sequence;

        OfSet(SequencedSet<? extends E> sequence) {
            super(sequence);
            this.sequence = sequence;
        }

        public SequencedSet<E> reversed() {
            return new OfSet<E>(sequence.reversed());
        }
    }

    static final class OfMap<K, V> extends ReadOnlyMap<K, V> implements SequencedMap<K, V> {
        OfMap(SequencedMap<K, V> sequence) {
            super(sequence);
        }

        public SequencedMap<K, V> reversed() {
            return new OfMap<K, V>(((SequencedMap<K, V>) source).reversed());
        }
    }
}
