package mjc.runtime.time;

/** Cuts a date pattern into runs of one letter, quoted texts and single other characters. */
public final class PatternPieces {
    private final String pattern;
    private int position;

    /** Of the piece last found: its letter or 0, how often that came, and otherwise its text. */
    public char letter;
    public int count;
    public String text;
    public boolean isQuoted;

    public PatternPieces(String pattern) {
        this.pattern = pattern;
    }

    /** Finds the next piece. A quote that is never closed gives a text of null. */
    public boolean advance() {
        if (position == pattern.length()) {
            return false;
        }
        char first = pattern.charAt(position++);
        letter = (first | ' ') >= 'a' && (first | ' ') <= 'z' ? first : 0;
        for (count = 1; letter != 0 && isNext(letter); count++) {
            position++;
        }
        isQuoted = first == '\'';
        text = isQuoted ? quoted() : String.valueOf(first);
        return true;
    }

    /** Two quotes stand for one, both inside a quoted text and outside. */
    private String quoted() {
        if (isNext('\'')) {
            position++;
            return "'";
        }
        StringBuilder inside = new StringBuilder();
        while (position < pattern.length()) {
            char next = pattern.charAt(position++);
            if (next == '\'' && !isNext('\'')) {
                return inside.toString();
            }
            position += next == '\'' ? 1 : 0;
            inside.append(next);
        }
        return null;
    }

    private boolean isNext(char wanted) {
        return position < pattern.length() && pattern.charAt(position) == wanted;
    }
}
