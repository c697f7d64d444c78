package java.util.stream;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A collector that is just its four functions. */
final class Recipe<T, A, R> implements Collector<T, A, R> {
    private final Supplier<A> supplier;
    private final BiConsumer<A, T> accumulator;
    private final BinaryOperator<A> combiner;
    /** Null when the container is itself the result. */
    private final Function<A, R> finisher;
    private final Characteristics[] declared;

    Recipe(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner, Function<A, R> finisher,
            Characteristics... declared) {
        this.supplier = Objects.requireNonNull(supplier);
        this.accumulator = Objects.requireNonNull(accumulator);
        this.combiner = Objects.requireNonNull(combiner);
        this.finisher = finisher;
        this.declared = declared;
    }

    /** Finishes for any collector; a user's own may leave out the finisher that it has promised not to need. */
    static <A, R> R finish(Collector<?, A, R> collector, A container) {
        Function<A, R> finisher = collector.finisher();
        return finisher == null ? (R) container : finisher.apply(container);
    }

    public Supplier<A> supplier() {
        return supplier;
    }

    public BiConsumer<A, T> accumulator() {
        return accumulator;
    }

    public BinaryOperator<A> combiner() {
        return combiner;
    }

    public Function<A, R> finisher() {
        return finisher != null ? finisher : container -> (R) container;
    }

    public Set<Characteristics> characteristics() {
        Set<Characteristics> all = EnumSet.noneOf(Characteristics.class);
        Collections.addAll(all, declared);
        if (finisher == null) {
            all.add(Characteristics.IDENTITY_FINISH);
        }
        return Collections.<Characteristics>unmodifiableSet(all);
    }
}
