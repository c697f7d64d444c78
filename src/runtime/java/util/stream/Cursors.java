package java.util.stream;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The stages that are the same for every kind of stream. */
final class Cursors {
    private Cursors() {}

    /** Takes its source from the supplier when the first element is asked for. */
    static Cursor deferred(Supplier<Cursor> supplier) {
        return new Cursor() {
            private Cursor source;

            public boolean advance(Element element) {
                if (source == null) {
                    source = supplier.get();
                }
                return source.advance(element);
            }
        };
    }

    /** Counts from one int up to and including another. */
    static Cursor counting(int first, int last) {
        return new Cursor() {
            private int next = first;
            private boolean more = first <= last;

            public boolean advance(Element element) {
                if (!more) {
                    return false;
                }
                more = next != last;
                element.intValue = next++;
                return true;
            }
        };
    }

    /** Lets one cursor give the first element and another all the rest. */
    static Cursor firstThen(Cursor first, Cursor rest) {
        return new Cursor() {
            private Cursor current = first;

            public boolean advance(Element element) {
                Cursor source = current;
                current = rest;
                return source.advance(element);
            }
        };
    }

    static Cursor limit(Cursor source, long count) {
        return new Cursor() {
            private long remaining = count;

            public boolean advance(Element element) {
                return remaining-- > 0 && source.advance(element);
            }
        };
    }

    static Cursor skip(Cursor source, long count) {
        return firstThen(element -> {
            for (long skipped = 0; skipped < count; skipped++) {
                if (!source.advance(element)) {
                    return false;
                }
            }
            return source.advance(element);
        }, source);
    }

    static Cursor filter(Cursor source, Predicate<Element> test) {
        return element -> {
            while (source.advance(element)) {
                if (test.test(element)) {
                    return true;
                }
            }
            return false;
        };
    }

    static Cursor concat(Cursor first, Cursor second) {
        return new Cursor() {
            private boolean inFirst = true;

            public boolean advance(Element element) {
                inFirst = inFirst && first.advance(element);
                return inFirst || second.advance(element);
            }
        };
    }

    /** Replaces each element with those of a stream, which is closed once it runs out; null counts as empty. */
    static Cursor flatten(Cursor source, Function<Element, BaseStream<?, ?>> expand) {
        return new Cursor() {
            private Pipeline<?, ?> inner;
            private Cursor innerCursor;

            public boolean advance(Element element) {
                while (inner == null || !innerCursor.advance(element)) {
                    if (inner != null) {
                        inner.close();
                    }
                    if (!source.advance(element)) {
                        return false;
                    }
                    inner = (Pipeline<?, ?>) expand.apply(element);
                    innerCursor = inner == null ? null : inner.take();
                }
                return true;
            }
        };
    }

    static Cursor countingLongs(long first, long last) {
        return new Cursor() {
            private long next = first;
            private boolean more = first <= last;

            public boolean advance(Element element) {
                if (!more) {
                    return false;
                }
                more = next != last;
                element.longValue = next++;
                return true;
            }
        };
    }
}
