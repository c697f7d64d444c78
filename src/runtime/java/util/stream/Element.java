package java.util.stream;

import java.util.function.Consumer;

/**
 * The place through which a stream's elements pass, one at a time. It has a field for each kind of stream, so that
 * numbers are never boxed and a stage that does not look at the elements serves all four kinds.
 */
final class Element implements Consumer<Object> {
    Object reference;
    int intValue;
    long longValue;
    double doubleValue;

    /** Lets a spliterator deliver straight into this place. */
    public void accept(Object value) {
        reference = value;
    }
}
