package java.util.stream;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** A gatherer that is just its four functions. */
record GathererRecipe<T, A, R>(Supplier<A> initializer, Gatherer.Integrator<A, T, R> integrator,
        BinaryOperator<A> combiner, BiConsumer<A, Gatherer.Downstream<? super R>> finisher)
        implements Gatherer<T, A, R> {
    static final Supplier<Object> NO_STATE = () -> null;
    static final BinaryOperator<Object> NO_COMBINER = (first, second) -> {
        throw new UnsupportedOperationException("This combiner cannot be used!");
    };
    static final BiConsumer<Object, Object> NO_FINISHER = (state, downstream) -> {};

    GathererRecipe {
        Objects.requireNonNull(initializer, "initializer");
        Objects.requireNonNull(integrator, "integrator");
        Objects.requireNonNull(combiner, "combiner");
        Objects.requireNonNull(finisher, "finisher");
    }

    static <T, R> Gatherer<T, ?, R> chain(Gatherer<?, ?, ?> first, Gatherer<?, ?, ?> second) {
        return Gatherer.<T, Chain, R>ofSequential(() -> new Chain(first, second), Chain::integrate, Chain::finish);
    }

    /** The state of two gatherers, of which the first pushes into the second. */
    private static final class Chain implements Gatherer.Downstream<Object> {
        private final Gatherer<Object, Object, Object> first;
        private final Gatherer<Object, Object, Object> second;
        private final Object firstState;
        private final Object secondState;
        private Gatherer.Downstream<Object> last;
        private boolean isRejecting;

        Chain(Gatherer<?, ?, ?> first, Gatherer<?, ?, ?> second) {
            this.first = (Gatherer<Object, Object, Object>) first;
            this.second = (Gatherer<Object, Object, Object>) second;
            firstState = first.initializer().get();
            secondState = second.initializer().get();
        }

        boolean integrate(Object element, Gatherer.Downstream<?> downstream) {
            last = (Gatherer.Downstream<Object>) downstream;
            return first.integrator().integrate(firstState, element, this) && !isRejecting;
        }

        void finish(Gatherer.Downstream<?> downstream) {
            last = (Gatherer.Downstream<Object>) downstream;
            first.finisher().accept(firstState, this);
            second.finisher().accept(secondState, last);
        }

        public boolean push(Object element) {
            isRejecting = isRejecting || !second.integrator().integrate(secondState, element, last);
            return !isRejecting;
        }

        public boolean isRejecting() {
            return isRejecting;
        }
    }
}
