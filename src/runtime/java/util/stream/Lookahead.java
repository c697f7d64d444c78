package java.util.stream;

import java.util.NoSuchElementException;

/** Turns a cursor into the two steps of an iterator. */
abstract class Lookahead {
    private final Cursor source;
    private final Element element = new Element();
    private boolean fetched;
    private boolean present;

    Lookahead(Cursor source) {
        this.source = source;
    }

    public boolean hasNext() {
        if (!fetched) {
            present = source.advance(element);
            fetched = true;
        }
        return present;
    }

    final Element consume() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        fetched = false;
        return element;
    }
}
