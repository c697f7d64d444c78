package java.util.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The standard gatherers. */
public final class Gatherers {
    private Gatherers() {}

    public static <T> Gatherer<T, ?, List<T>> windowFixed(int size) {
        return windows(size, size);
    }

    public static <T> Gatherer<T, ?, List<T>> windowSliding(int size) {
        return windows(size, 1);
    }

    public static <T, R> Gatherer<T, ?, R> fold(Supplier<R> initial,
            BiFunction<? super R, ? super T, ? extends R> folder) {
        Objects.requireNonNull(folder);
        return Gatherer.<T, AtomicReference<R>, R>ofSequential(holding(initial), (total, element, downstream) -> {
            total.set(folder.apply(total.get(), element));
            return true;
        }, (total, downstream) -> downstream.push(total.get()));
    }

    public static <T, R> Gatherer<T, ?, R> scan(Supplier<R> initial,
            BiFunction<? super R, ? super T, ? extends R> scanner) {
        Objects.requireNonNull(scanner);
        return Gatherer.<T, AtomicReference<R>, R>ofSequential(holding(initial), (total, element, downstream) -> {
            total.set(scanner.apply(total.get(), element));
            return downstream.push(total.get());
        });
    }

    /** One at a time is within any limit. */
    public static <T, R> Gatherer<T, ?, R> mapConcurrent(int mostAtOnce, Function<? super T, ? extends R> mapper) {
        if (mostAtOnce < 1) {
            throw new IllegalArgumentException("'maxConcurrency' must be greater than 0");
        }
        Objects.requireNonNull(mapper);
        return Gatherer.<T, R>ofSequential((none, element, downstream) -> downstream.push(mapper.apply(element)));
    }

    private static <R> Supplier<AtomicReference<R>> holding(Supplier<R> initial) {
        Objects.requireNonNull(initial);
        return () -> new AtomicReference<R>(initial.get());
    }

    private static <T> Gatherer<T, ?, List<T>> windows(int size, int step) {
        if (size < 1) {
            throw new IllegalArgumentException("'windowSize' must be greater than zero");
        }
        return Gatherer.<T, Window<T>, List<T>>ofSequential(() -> new Window<T>(size, step), Window::add, Window::show);
    }

    private static final class Window<T> {
        private final List<T> elements = new ArrayList<T>();
        private final int size;
        private final int step;
        private boolean hasUnshown;

        Window(int size, int step) {
            this.size = size;
            this.step = step;
        }

        boolean add(T element, Gatherer.Downstream<? super List<T>> downstream) {
            if (elements.size() == size) {
                elements.subList(0, step).clear();
            }
            hasUnshown = elements.add(element);
            return elements.size() < size || show(downstream);
        }

        boolean show(Gatherer.Downstream<? super List<T>> downstream) {
            boolean wantsMore = !hasUnshown || downstream.push(elements.stream().toList());
            hasUnshown = false;
            return wantsMore;
        }
    }
}
