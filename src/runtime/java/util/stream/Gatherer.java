package java.util.stream;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** A stage of one's own making: it turns each element into any number of others, and may keep a state meanwhile. */
public interface Gatherer<T, A, R> {
    Integrator<A, T, R> integrator();

    default Supplier<A> initializer() {
        return defaultInitializer();
    }

    default BinaryOperator<A> combiner() {
        return defaultCombiner();
    }

    default BiConsumer<A, Downstream<? super R>> finisher() {
        return defaultFinisher();
    }

    default <U> Gatherer<T, ?, U> andThen(Gatherer<? super R, ?, ? extends U> next) {
        return GathererRecipe.<T, U>chain(this, Objects.requireNonNull(next));
    }

    static <A> Supplier<A> defaultInitializer() {
        return (Supplier<A>) GathererRecipe.NO_STATE;
    }

    static <A> BinaryOperator<A> defaultCombiner() {
        return (BinaryOperator<A>) GathererRecipe.NO_COMBINER;
    }

    static <A, R> BiConsumer<A, Downstream<? super R>> defaultFinisher() {
        return (BiConsumer) GathererRecipe.NO_FINISHER;
    }

    static <T, R> Gatherer<T, Void, R> ofSequential(Integrator<Void, T, R> integrator) {
        return ofSequential(integrator, Gatherer.<Void, R>defaultFinisher());
    }

    static <T, R> Gatherer<T, Void, R> ofSequential(Integrator<Void, T, R> integrator,
            BiConsumer<Void, Downstream<? super R>> finisher) {
        return ofSequential(Gatherer.<Void>defaultInitializer(), integrator, finisher);
    }

    static <T, A, R> Gatherer<T, A, R> ofSequential(Supplier<A> initializer, Integrator<A, T, R> integrator) {
        return ofSequential(initializer, integrator, Gatherer.<A, R>defaultFinisher());
    }

    static <T, A, R> Gatherer<T, A, R> ofSequential(Supplier<A> initializer, Integrator<A, T, R> integrator,
            BiConsumer<A, Downstream<? super R>> finisher) {
        return of(initializer, integrator, Gatherer.<A>defaultCombiner(), finisher);
    }

    static <T, R> Gatherer<T, Void, R> of(Integrator<Void, T, R> integrator) {
        return of(integrator, Gatherer.<Void, R>defaultFinisher());
    }

    static <T, R> Gatherer<T, Void, R> of(Integrator<Void, T, R> integrator,
            BiConsumer<Void, Downstream<? super R>> finisher) {
        return of(Gatherer.<Void>defaultInitializer(), integrator, (first, second) -> null, finisher);
    }

    static <T, A, R> Gatherer<T, A, R> of(Supplier<A> initializer, Integrator<A, T, R> integrator,
            BinaryOperator<A> combiner, BiConsumer<A, Downstream<? super R>> finisher) {
        return new GathererRecipe<T, A, R>(initializer, integrator, combiner, finisher);
    }

    /** The next stage. Pushing answers whether it wants more. */
    @FunctionalInterface
    interface Downstream<T> {
        boolean push(T element);

        default boolean isRejecting() {
            return false;
        }
    }

    /** Takes one element, and answers whether it wants another. */
    @FunctionalInterface
    interface Integrator<A, T, R> {
        boolean integrate(A state, T element, Downstream<? super R> downstream);

        static <A, T, R> Integrator<A, T, R> of(Integrator<A, T, R> integrator) {
            return integrator;
        }

        static <A, T, R> Greedy<A, T, R> ofGreedy(Greedy<A, T, R> integrator) {
            return integrator;
        }

        /** One that never stops of its own accord. */
        @FunctionalInterface
        interface Greedy<A, T, R> extends Integrator<A, T, R> {}
    }
}
