package java.util.stream;

import java.util.Spliterator;

/** Makes a stream from any source of elements. */
public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
        boolean sized = source.hasCharacteristics(Spliterator.SIZED);
        Stream<T> stream = new ObjectPipeline<T>(element -> source.tryAdvance(element),
                sized ? () -> source.estimateSize() : null);
        return parallel ? stream.parallel() : stream;
    }
}
