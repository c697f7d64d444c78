package java.util;

/** Hands out the pieces of a text that lie between delimiting characters. */
public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean returnsDelimiters;
    private String delimiters;
    private int position;

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f");
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text, String delimiters, boolean returnsDelimiters) {
        this.text = Objects.requireNonNull(text);
        this.delimiters = delimiters;
        this.returnsDelimiters = returnsDelimiters;
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        int start = tokenStart(position);
        if (start == text.length()) {
            throw new NoSuchElementException();
        }
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String newDelimiters) {
        delimiters = newDelimiters;
        return nextToken();
    }

    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    public Object nextElement() {
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        for (int start = tokenStart(position); start < text.length(); start = tokenStart(tokenEnd(start))) {
            count++;
        }
        return count;
    }

    private int tokenStart(int index) {
        while (!returnsDelimiters && index < text.length() && isDelimiterAt(index)) {
            index++;
        }
        return index;
    }

    private int tokenEnd(int start) {
        int end = start;
        while (end < text.length() && !isDelimiterAt(end)) {
            end++;
        }
        return end == start ? start + 1 : end;
    }

    private boolean isDelimiterAt(int index) {
        return delimiters.indexOf(text.charAt(index)) >= 0;
    }
}
