package java.text;

import java.util.Objects;

/** A position in a part of a string. */
public final class StringCharacterIterator implements CharacterIterator {
    private String text;
    private int begin;
    private int end;
    private int position;

    public StringCharacterIterator(String text) {
        this(text, 0);
    }

    public StringCharacterIterator(String text, int position) {
        this(text, 0, text.length(), position);
    }

    public StringCharacterIterator(String text, int begin, int end, int position) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IllegalArgumentException("Invalid substring range");
        }
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid position");
        }
        this.text = text;
        this.begin = begin;
        this.end = end;
        this.position = position;
    }

    public void setText(String text) {
        this.text = Objects.requireNonNull(text);
        begin = position = 0;
        end = text.length();
    }

    public char current() {
        return position < end ? text.charAt(position) : DONE;
    }

    public char first() {
        return setIndex(begin);
    }

    public char last() {
        return setIndex(Math.max(begin, end - 1));
    }

    public char next() {
        return setIndex(Math.min(position + 1, end));
    }

    public char previous() {
        return position > begin ? setIndex(position - 1) : DONE;
    }

    public char setIndex(int position) {
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid index");
        }
        this.position = position;
        return current();
    }

    public int getBeginIndex() {
        return begin;
    }

    public int getEndIndex() {
        return end;
    }

    public int getIndex() {
        return position;
    }

    public boolean equals(Object other) {
        return other instanceof StringCharacterIterator that && text.equals(that.text) && begin == that.begin
                && end == that.end && position == that.position;
    }

    public int hashCode() {
        return text.hashCode() ^ position ^ begin ^ end;
    }

    public Object clone() {
        return new StringCharacterIterator(text, begin, end, position);
    }
}
