package java.util;

/** Writes bytes and numbers as hexadecimal digits, and reads them back. */
public final class HexFormat {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean isUpperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean isUpperCase) {
        this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        this.isUpperCase = isUpperCase;
    }

    public static HexFormat of() {
        return ofDelimiter("");
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return new HexFormat(delimiter, "", "", false);
    }

    public HexFormat withDelimiter(String delimiter) {
        return new HexFormat(delimiter, prefix, suffix, isUpperCase);
    }

    public HexFormat withPrefix(String prefix) {
        return new HexFormat(delimiter, prefix, suffix, isUpperCase);
    }

    public HexFormat withSuffix(String suffix) {
        return new HexFormat(delimiter, prefix, suffix, isUpperCase);
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public String delimiter() {
        return delimiter;
    }

    public String prefix() {
        return prefix;
    }

    public String suffix() {
        return suffix;
    }

    public boolean isUpperCase() {
        return isUpperCase;
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public String formatHex(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        StringJoiner text = new StringJoiner(delimiter);
        for (int index = from; index < to; index++) {
            text.add(prefix + toHexDigits(bytes[index]) + suffix);
        }
        return text.toString();
    }

    public byte[] parseHex(CharSequence text) {
        String all = text.toString();
        int stride = prefix.length() + 2 + suffix.length() + delimiter.length();
        if (!all.isEmpty() && (all.length() + delimiter.length()) % stride != 0) {
            throw new IllegalArgumentException(stride == 2 ? "string length not even: " + all.length()
                    : "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix");
        }
        byte[] bytes = new byte[(all.length() + delimiter.length()) / stride];
        for (int index = 0, at = 0; index < bytes.length; index++) {
            at = skip(all, index == 0 ? at : skip(all, at, delimiter), prefix);
            bytes[index] = (byte) fromHexDigits(all, at, at + 2);
            at = skip(all, at + 2, suffix);
        }
        return bytes;
    }

    public char toLowHexDigit(int value) {
        return (isUpperCase ? "0123456789ABCDEF" : "0123456789abcdef").charAt(value & 0xF);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public String toHexDigits(byte value) {
        return toHexDigits(value, 2);
    }

    public String toHexDigits(char value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(short value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(int value) {
        return toHexDigits(value, 8);
    }

    public String toHexDigits(long value) {
        return toHexDigits(value, 16);
    }

    public String toHexDigits(long value, int count) {
        if (count < 0 || count > 16) {
            throw new IllegalArgumentException("number of digits: " + count);
        }
        char[] digits = new char[count];
        for (int index = 0; index < count; index++) {
            digits[index] = toLowHexDigit((int) (value >> 4 * (count - 1 - index)));
        }
        return new String(digits);
    }

    public static boolean isHexDigit(int character) {
        return character >= '0' && character <= '9' || (character | ' ') >= 'a' && (character | ' ') <= 'f';
    }

    public static int fromHexDigit(int character) {
        if (!isHexDigit(character)) {
            throw new NumberFormatException("not a hexadecimal digit: \"" + (char) character + "\" = " + character);
        }
        return character <= '9' ? character - '0' : (character | ' ') - 'a' + 10;
    }

    public static int fromHexDigits(CharSequence text) {
        return fromHexDigits(text, 0, text.length());
    }

    public static int fromHexDigits(CharSequence text, int from, int to) {
        return (int) parse(text, from, to, 8);
    }

    public static long fromHexDigitsToLong(CharSequence text) {
        return fromHexDigitsToLong(text, 0, text.length());
    }

    public static long fromHexDigitsToLong(CharSequence text, int from, int to) {
        return parse(text, from, to, 16);
    }

    public boolean equals(Object other) {
        return other instanceof HexFormat that && isUpperCase == that.isUpperCase && delimiter.equals(that.delimiter)
                && prefix.equals(that.prefix) && suffix.equals(that.suffix);
    }

    public int hashCode() {
        return 31 * Objects.hash(delimiter, prefix, suffix) + Boolean.hashCode(isUpperCase);
    }

    public String toString() {
        return "uppercase: " + isUpperCase + ", delimiter: \"" + delimiter + "\", prefix: \"" + prefix
                + "\", suffix: \"" + suffix + "\"";
    }

    private static long parse(CharSequence text, int from, int to, int mostDigits) {
        Objects.checkFromToIndex(from, to, text.length());
        if (to - from > mostDigits) {
            throw new IllegalArgumentException("string length greater than " + mostDigits + ": " + (to - from));
        }
        long value = 0;
        for (int index = from; index < to; index++) {
            value = value << 4 | fromHexDigit(text.charAt(index));
        }
        return value;
    }

    private static int skip(String text, int at, String expected) {
        for (int index = 0; index < expected.length(); index++) {
            if (text.charAt(at + index) != expected.charAt(index)) {
                throw new IllegalArgumentException("found: \"" + text.substring(at, at + expected.length())
                        + "\", expected: \"" + expected + "\", index: " + at + " ch: " + (int) text.charAt(at + index));
            }
        }
        return at + expected.length();
    }
}
