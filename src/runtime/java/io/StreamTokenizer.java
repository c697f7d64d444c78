package java.io;

import java.util.Arrays;

/** Cuts text into numbers, words, quoted strings and single characters, by a table of what each character is. */
public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;

    private static final int NOTHING = -4;
    private static final int SPACE = 1;
    private static final int DIGIT = 2;
    private static final int LETTER = 4;
    private static final int QUOTE = 8;
    private static final int COMMENT = 16;

    public int ttype = NOTHING;
    public String sval;
    public double nval;

    private final Reader source;
    private final int[] roles = new int[256];
    private int ahead = NOTHING;
    private int line = 1;
    private boolean isAfterReturn;
    private boolean isPushedBack;
    private boolean reportsLineEnds;
    private boolean lowersWords;
    private boolean skipsLineComments;
    private boolean skipsBlockComments;

    @Deprecated
    public StreamTokenizer(InputStream source) {
        this(new InputStreamReader(source, java.nio.charset.StandardCharsets.ISO_8859_1));
    }

    public StreamTokenizer(Reader source) {
        this.source = java.util.Objects.requireNonNull(source);
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(0xA0, 0xFF);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    public void resetSyntax() {
        Arrays.fill(roles, 0);
    }

    public void wordChars(int low, int high) {
        assign(low, high, LETTER, true);
    }

    public void whitespaceChars(int low, int high) {
        assign(low, high, SPACE, false);
    }

    public void ordinaryChars(int low, int high) {
        assign(low, high, 0, false);
    }

    public void ordinaryChar(int character) {
        assign(character, character, 0, false);
    }

    public void commentChar(int character) {
        assign(character, character, COMMENT, false);
    }

    public void quoteChar(int character) {
        assign(character, character, QUOTE, false);
    }

    public void parseNumbers() {
        assign('0', '9', DIGIT, true);
        assign('-', '.', DIGIT, true);
    }

    public void eolIsSignificant(boolean flag) {
        reportsLineEnds = flag;
    }

    public void slashStarComments(boolean flag) {
        skipsBlockComments = flag;
    }

    public void slashSlashComments(boolean flag) {
        skipsLineComments = flag;
    }

    public void lowerCaseMode(boolean flag) {
        lowersWords = flag;
    }

    public int lineno() {
        return line;
    }

    public void pushBack() {
        isPushedBack = ttype != NOTHING;
    }

    public int nextToken() throws IOException {
        if (!isPushedBack) {
            sval = null;
            do {
                ttype = scan();
            } while (ttype == NOTHING);
        }
        isPushedBack = false;
        return ttype;
    }

    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_NUMBER -> "n=" + nval;
            case NOTHING -> "NOTHING";
            default -> sval != null ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }

    private void assign(int low, int high, int role, boolean keepsOthers) {
        for (int character = Math.max(low, 0); character <= high && character < roles.length; character++) {
            roles[character] = keepsOthers ? roles[character] | role : role;
        }
    }

    private boolean is(int character, int role) {
        return character >= 0 && ((character < roles.length ? roles[character] : LETTER) & role) != 0;
    }

    private int peek() throws IOException {
        if (ahead == NOTHING) {
            ahead = source.read();
        }
        return ahead;
    }

    private int take() throws IOException {
        int character = peek();
        ahead = NOTHING;
        return character;
    }

    /** The next token's type, or NOTHING after white space or a comment. */
    private int scan() throws IOException {
        int first = take();
        if (is(first, SPACE)) {
            return countLine(first) && reportsLineEnds ? TT_EOL : NOTHING;
        }
        isAfterReturn = false;
        if (is(first, DIGIT)) {
            return number(first);
        }
        if (is(first, LETTER)) {
            return word(first);
        }
        if (is(first, QUOTE)) {
            return quoted(first);
        }
        if (first == '/' && skipsBlockComments && peek() == '*') {
            return skipBlockComment();
        }
        if (is(first, COMMENT) || first == '/' && skipsLineComments && peek() == '/') {
            while (!isAtLineEnd()) {
                take();
            }
            return NOTHING;
        }
        return first;
    }

    private boolean countLine(int character) {
        boolean endsLine = character == '\r' || character == '\n' && !isAfterReturn;
        isAfterReturn = character == '\r';
        if (endsLine) {
            line++;
        }
        return endsLine;
    }

    private boolean isAtLineEnd() throws IOException {
        return peek() < 0 || peek() == '\n' || peek() == '\r';
    }

    private boolean isAtDigit(char highest) throws IOException {
        return peek() >= '0' && peek() <= highest;
    }

    private int skipBlockComment() throws IOException {
        take();
        for (int character = take(); character >= 0; character = take()) {
            countLine(character);
            if (character == '*' && peek() == '/') {
                take();
                return NOTHING;
            }
        }
        return TT_EOF;
    }

    private int number(int first) throws IOException {
        if (first == '-' && peek() != '.' && !isAtDigit('9')) {
            return first;
        }
        boolean isInFraction = first == '.';
        double digits = first >= '0' ? first - '0' : 0;
        double scale = 1;
        while (isAtDigit('9') || peek() == '.' && !isInFraction) {
            int character = take();
            if (character == '.') {
                isInFraction = true;
            } else {
                digits = digits * 10 + (character - '0');
                scale *= isInFraction ? 10 : 1;
            }
        }
        nval = (first == '-' ? -digits : digits) / scale;
        return TT_NUMBER;
    }

    private int word(int first) throws IOException {
        StringBuilder word = new StringBuilder().append((char) first);
        while (is(peek(), LETTER | DIGIT)) {
            word.append((char) take());
        }
        sval = lowersWords ? word.toString().toLowerCase() : word.toString();
        return TT_WORD;
    }

    private int quoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        while (!isAtLineEnd()) {
            int character = take();
            if (character == quote) {
                break;
            }
            text.append((char) (character == '\\' ? escaped() : character));
        }
        sval = text.toString();
        return quote;
    }

    private int escaped() throws IOException {
        if (!isAtDigit('7')) {
            int index = "abfnrtv".indexOf(peek());
            int character = take();
            return index < 0 ? character : "\007\b\f\n\r\t\013".charAt(index);
        }
        int code = 0;
        for (int count = 0; count < 3 && code < 040 && isAtDigit('7'); count++) {
            code = code * 8 + take() - '0';
        }
        return code;
    }
}
