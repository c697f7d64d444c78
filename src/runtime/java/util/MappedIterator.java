package java.util;

import java.util.function.Function;

/** Shows each element of another iterator through a function. */
class MappedIterator<S, T> implements Iterator<T> {
    private final Iterator<S> source;
    private final Function<S, T> mapper;

    MappedIterator(Iterator<S> source, Function<S, T> mapper) {
        this.source = source;
        this.mapper = mapper;
    }

    public boolean hasNext() {
        return source.hasNext();
    }

    public T next() {
        return mapper.apply(source.next());
    }

    public void remove() {
        source.remove();
    }
}
