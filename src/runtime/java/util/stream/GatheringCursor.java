package java.util.stream;

import java.util.LinkedList;

/** The stage of a Gatherer. What that pushes for one element waits in a list until the next stage has pulled it. */
final class GatheringCursor implements Cursor, Gatherer.Downstream<Object> {
    private final Cursor source;
    private final Gatherer<Object, Object, Object> gatherer;
    private final LinkedList<Object> waiting = new LinkedList<Object>();
    /** Null until the first element is asked for. */
    private Gatherer.Integrator<Object, Object, Object> integrator;
    private Object state;
    private boolean wantsMore = true;
    private boolean isFinished;

    GatheringCursor(Cursor source, Gatherer<?, ?, ?> gatherer) {
        this.source = source;
        this.gatherer = (Gatherer<Object, Object, Object>) gatherer;
    }

    public boolean push(Object value) {
        return waiting.add(value);
    }

    public boolean advance(Element element) {
        if (integrator == null) {
            state = gatherer.initializer().get();
            integrator = gatherer.integrator();
        }
        while (waiting.isEmpty()) {
            if (isFinished) {
                return false;
            }
            if (wantsMore && source.advance(element)) {
                wantsMore = integrator.integrate(state, element.reference, this);
            } else {
                isFinished = true;
                gatherer.finisher().accept(state, this);
            }
        }
        element.reference = waiting.removeFirst();
        return true;
    }
}
