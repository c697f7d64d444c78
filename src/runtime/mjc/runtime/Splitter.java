package mjc.runtime;

/** The rules of {@code split}, whatever finds the separators: the limit, and which empty pieces are dropped. */
public final class Splitter {
    private final String text;
    private final int limit;
    private String[] pieces = new String[8];
    private int count;
    private int start;
    private boolean keepsSeparators;

    public Splitter(String text, int limit) {
        this.text = text;
        this.limit = limit;
    }

    public Splitter keepingSeparators() {
        keepsSeparators = true;
        return this;
    }

    /** Takes the next separator. Returns false if the limit allows no further cut. */
    public boolean cut(int separatorStart, int separatorEnd) {
        if (limit > 0 && (keepsSeparators ? count / 2 : count) == limit - 1) {
            return false;
        }
        if (separatorEnd > 0) {
            add(text.substring(start, separatorStart));
            if (keepsSeparators) {
                add(text.substring(separatorStart, separatorEnd));
            }
            start = separatorEnd;
        }
        return true;
    }

    public String[] finish() {
        boolean dropsEmptyTail = limit == 0 && count > 0;
        add(text.substring(start));
        while (dropsEmptyTail && count > 0 && pieces[count - 1].isEmpty()) {
            count--;
        }
        return copy(count);
    }

    private void add(String piece) {
        if (count == pieces.length) {
            pieces = copy(2 * count);
        }
        pieces[count++] = piece;
    }

    private String[] copy(int capacity) {
        String[] copy = new String[capacity];
        Machine.copyElements(pieces, 0, copy, 0, count);
        return copy;
    }
}
