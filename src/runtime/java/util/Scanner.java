package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Reads tokens, numbers and lines. Regular expressions are linked only by the methods that take one. Every
 * {@code nextX} looks at the token, converts it, and only then consumes it, so a mismatch leaves it in place.
 */
public final class Scanner implements Iterator<String>, Closeable {
    private final ScannerInput input;
    private final Reader source;
    private boolean isClosed;
    private Delimiter delimiter;
    /** The last match, if a pattern made it. Otherwise it is kept as a range of a text, so that it costs nothing. */
    private MatchResult lastMatch;
    /** Null if the last operation failed. */
    private String matchedText;
    private int matchStart;
    private int matchEnd;
    private Locale locale;
    private int radix = 10;
    /** Where the token that was last looked at starts. */
    private int tokenStart;

    public Scanner(String text) {
        source = null;
        input = new ScannerInput(Objects.requireNonNull(text), null);
        delimiter = input;
    }

    public Scanner(Reader source) {
        this.source = Objects.requireNonNull(source, "source");
        input = new ScannerInput("", source);
        delimiter = input;
    }

    public Scanner(InputStream source) {
        this(new InputStreamReader(Objects.requireNonNull(source, "source")));
    }

    public Scanner(InputStream source, Charset charset) {
        this(new InputStreamReader(source, charset));
    }

    public Scanner(InputStream source, String charsetName) {
        this(source, Charset.forName(charsetName));
    }

    public Scanner(File source) throws FileNotFoundException {
        this(new FileInputStream(source));
    }

    public Scanner(File source, Charset charset) throws IOException {
        this(new FileInputStream(source), charset);
    }

    public Scanner(File source, String charsetName) throws FileNotFoundException {
        this(new FileInputStream(source), charsetName);
    }

    public Scanner(Path source) throws IOException {
        this(Files.newInputStream(source));
    }

    public Scanner(Path source, Charset charset) throws IOException {
        this(Files.newInputStream(source), charset);
    }

    public Scanner(Path source, String charsetName) throws IOException {
        this(Files.newInputStream(source), charsetName);
    }

    public Pattern delimiter() {
        return delimiter instanceof PatternSearch search ? search.pattern : Pattern.compile("\\p{javaWhitespace}+");
    }

    public Scanner useDelimiter(String regex) {
        return useDelimiter(Pattern.compile(regex));
    }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = new PatternSearch(input, pattern);
        return this;
    }

    public Locale locale() {
        return locale == null ? Locale.getDefault() : locale;
    }

    public Scanner useLocale(Locale locale) {
        this.locale = locale;
        return this;
    }

    public int radix() {
        return radix;
    }

    public Scanner useRadix(int radix) {
        this.radix = checkRadix(radix);
        return this;
    }

    public Scanner reset() {
        delimiter = input;
        locale = null;
        radix = 10;
        return this;
    }

    public IOException ioException() {
        return input.lastFailure;
    }

    public void close() {
        try {
            if (source != null && !isClosed) {
                source.close();
            }
        } catch (IOException failure) {
            input.lastFailure = failure;
        }
        isClosed = true;
    }

    public boolean hasNextLine() {
        begin();
        return input.peek(0) != ScannerInput.END;
    }

    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        int end = input.endOfLine();
        String line = input.slice(0, end);
        int terminator = input.peek(end);
        if (terminator != ScannerInput.END) {
            end += terminator == '\r' && input.peek(end + 1) == '\n' ? 2 : 1;
        }
        remember(0, end);
        input.position += end;
        return line;
    }

    public boolean hasNext() {
        return peekToken() != null;
    }

    public String next() {
        String token = expectToken();
        input.position += token.length();
        return token;
    }

    public boolean hasNext(String regex) {
        return hasNext(Pattern.compile(regex));
    }

    public boolean hasNext(Pattern pattern) {
        String token = peekToken();
        return token != null && tokenMatches(pattern);
    }

    public String next(String regex) {
        return next(Pattern.compile(regex));
    }

    public String next(Pattern pattern) {
        String token = expectToken();
        require(tokenMatches(pattern));
        input.position += token.length();
        return token;
    }

    public Stream<String> tokens() {
        checkOpen();
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, 0), false).onClose(this::close);
    }

    public boolean hasNextBoolean() {
        String token = peekToken();
        return suits(token != null && ScannedNumbers.isBoolean(token));
    }

    public boolean nextBoolean() {
        String token = expectToken();
        require(ScannedNumbers.isBoolean(token));
        input.position += token.length();
        return token.length() == "true".length();
    }

    public boolean hasNextByte() {
        return hasNextByte(radix);
    }

    public boolean hasNextByte(int radix) {
        return hasNextWithin(radix, Byte.MIN_VALUE, Byte.MAX_VALUE);
    }

    public byte nextByte() {
        return nextByte(radix);
    }

    public byte nextByte(int radix) {
        return (byte) nextNarrow(radix, Byte.SIZE);
    }

    public boolean hasNextShort() {
        return hasNextShort(radix);
    }

    public boolean hasNextShort(int radix) {
        return hasNextWithin(radix, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    public short nextShort() {
        return nextShort(radix);
    }

    public short nextShort(int radix) {
        return (short) nextNarrow(radix, Short.SIZE);
    }

    public boolean hasNextInt() {
        return hasNextInt(radix);
    }

    public boolean hasNextInt(int radix) {
        return hasNextWithin(radix, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public int nextInt() {
        return nextInt(radix);
    }

    public int nextInt(int radix) {
        return nextNarrow(radix, Integer.SIZE);
    }

    public boolean hasNextLong() {
        return hasNextLong(radix);
    }

    public boolean hasNextLong(int radix) {
        return hasNextWithin(radix, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public long nextLong() {
        return nextLong(radix);
    }

    public long nextLong(int radix) {
        String token = expectToken();
        try {
            long value = Long.parseLong(expectWhole(token, radix), radix);
            input.position += token.length();
            return value;
        } catch (NumberFormatException tooLarge) {
            throw new InputMismatchException(tooLarge.getMessage());
        }
    }

    public boolean hasNextBigInteger() {
        return hasNextBigInteger(radix);
    }

    public boolean hasNextBigInteger(int radix) {
        return suits(ScannedNumbers.whole(peekToken(), checkRadix(radix), locale) != null);
    }

    public BigInteger nextBigInteger() {
        return nextBigInteger(radix);
    }

    public BigInteger nextBigInteger(int radix) {
        String token = expectToken();
        String digits = expectWhole(token, radix);
        input.position += token.length();
        return new BigInteger(digits, radix);
    }

    public boolean hasNextFloat() {
        return hasNextDouble();
    }

    public float nextFloat() {
        return Float.parseFloat(nextDecimal(true));
    }

    public boolean hasNextDouble() {
        return suits(ScannedNumbers.decimal(peekToken(), true, locale) != null);
    }

    public double nextDouble() {
        return Double.parseDouble(nextDecimal(true));
    }

    public boolean hasNextBigDecimal() {
        return suits(ScannedNumbers.decimal(peekToken(), false, locale) != null);
    }

    public BigDecimal nextBigDecimal() {
        return new BigDecimal(nextDecimal(false));
    }

    public String findInLine(String regex) {
        return findInLine(Pattern.compile(regex));
    }

    public String findInLine(Pattern pattern) {
        begin();
        int end = input.endOfLine();
        return end == 0 ? null : find(pattern, end, false);
    }

    public String findWithinHorizon(String regex, int horizon) {
        return findWithinHorizon(Pattern.compile(regex), horizon);
    }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        if (horizon < 0) {
            throw new IllegalArgumentException("horizon < 0");
        }
        return find(pattern, horizon == 0 ? PatternSearch.NO_HORIZON : horizon, false);
    }

    public Stream<MatchResult> findAll(String regex) {
        return findAll(Pattern.compile(regex));
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        checkOpen();
        return Stream.iterate(null, match -> true, (MatchResult match) -> findAfter(match, pattern)).skip(1)
                .takeWhile(Objects::nonNull).onClose(this::close);
    }

    public Scanner skip(String regex) {
        return skip(Pattern.compile(regex));
    }

    public Scanner skip(Pattern pattern) {
        if (find(pattern, PatternSearch.NO_HORIZON, true) == null) {
            throw new NoSuchElementException();
        }
        return this;
    }

    public MatchResult match() {
        if (lastMatch == null && (matchedText == null || !tokenMatches(Pattern.compile(".*", Pattern.DOTALL)))) {
            throw new IllegalStateException("No match result available");
        }
        return lastMatch;
    }

    private String find(Pattern pattern, int horizon, boolean isAnchored) {
        begin();
        lastMatch = new PatternSearch(input, pattern).search(horizon, isAnchored);
        if (lastMatch == null) {
            return null;
        }
        input.position = lastMatch.end();
        return lastMatch.group();
    }

    /** After an empty match the search moves on by one character, or it would find the same one again. */
    private MatchResult findAfter(MatchResult previous, Pattern pattern) {
        if (previous != null && previous.group().isEmpty()) {
            if (input.peek(0) == ScannerInput.END) {
                return null;
            }
            input.position++;
        }
        return findWithinHorizon(pattern, 0) == null ? null : lastMatch;
    }

    /** Starts an operation, which so far has matched nothing. */
    private void begin() {
        checkOpen();
        lastMatch = null;
        matchedText = null;
    }

    /** The offsets count from the scanner's position. */
    private void remember(int start, int end) {
        matchedText = input.text;
        matchStart = input.position + start;
        matchEnd = input.position + end;
    }

    /** Tries the pattern on what was last remembered. */
    private boolean tokenMatches(Pattern pattern) {
        Matcher matcher = pattern.matcher(matchedText).region(matchStart, matchEnd);
        lastMatch = matcher.matches() ? matcher : null;
        return suits(lastMatch != null);
    }

    /** A token that does not suit is no match. */
    private boolean suits(boolean tokenSuits) {
        if (!tokenSuits) {
            matchedText = null;
        }
        return tokenSuits;
    }

    /** The next token, or null at the end. Consumes nothing. */
    private String peekToken() {
        begin();
        tokenStart = delimiter.endOfLeadingMatch();
        if (input.peek(tokenStart) == ScannerInput.END) {
            return null;
        }
        int end = delimiter.endOfToken(tokenStart);
        remember(tokenStart, end);
        return input.slice(tokenStart, end);
    }

    /** The next token. Consumes the delimiter before it, which stays consumed if the token then does not suit. */
    private String expectToken() {
        String token = peekToken();
        input.position += tokenStart;
        if (token == null) {
            throw new NoSuchElementException();
        }
        return token;
    }

    private String expectWhole(String token, int radix) {
        String digits = ScannedNumbers.whole(token, checkRadix(radix), locale);
        require(digits != null);
        return digits;
    }

    private boolean hasNextWithin(int radix, long least, long greatest) {
        String digits = ScannedNumbers.whole(peekToken(), checkRadix(radix), locale);
        if (digits == null) {
            return suits(false);
        }
        try {
            long value = Long.parseLong(digits, radix);
            return suits(value >= least && value <= greatest);
        } catch (NumberFormatException tooLarge) {
            return suits(false);
        }
    }

    private int nextNarrow(int radix, int size) {
        String token = expectToken();
        String digits = expectWhole(token, radix);
        try {
            int value = size == Integer.SIZE ? Integer.parseInt(digits, radix)
                    : size == Short.SIZE ? Short.parseShort(digits, radix) : Byte.parseByte(digits, radix);
            input.position += token.length();
            return value;
        } catch (NumberFormatException tooLarge) {
            throw new InputMismatchException(tooLarge.getMessage());
        }
    }

    private String nextDecimal(boolean allowsNonFinite) {
        String token = expectToken();
        String text = ScannedNumbers.decimal(token, allowsNonFinite, locale);
        require(text != null);
        input.position += token.length();
        return text;
    }

    private void require(boolean tokenSuits) {
        if (!suits(tokenSuits)) {
            throw new InputMismatchException();
        }
    }

    private static int checkRadix(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        return radix;
    }

    private void checkOpen() {
        if (isClosed) {
            throw new IllegalStateException("Scanner closed");
        }
    }
}
