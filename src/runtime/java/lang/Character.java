package java.lang;

import java.io.Serializable;

/** The box of a char, and the properties of characters. ASCII is answered here, the rest by the class Unicode. */
@mjc.runtime.Shows("value value")
public final class Character implements Serializable, Comparable<Character> {
    public static final char MIN_VALUE = 0;
    public static final char MAX_VALUE = 0xFFFF;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final char MIN_HIGH_SURROGATE = 0xD800;
    public static final char MAX_HIGH_SURROGATE = 0xDBFF;
    public static final char MIN_LOW_SURROGATE = 0xDC00;
    public static final char MAX_LOW_SURROGATE = 0xDFFF;
    public static final char MIN_SURROGATE = MIN_HIGH_SURROGATE;
    public static final char MAX_SURROGATE = MAX_LOW_SURROGATE;
    public static final int MIN_CODE_POINT = 0;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final int MAX_CODE_POINT = 0x10FFFF;

    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;

    private static final int ASCII_END = 0x80;
    private static final int LETTERS = 1 << UPPERCASE_LETTER | 1 << LOWERCASE_LETTER | 1 << TITLECASE_LETTER
            | 1 << MODIFIER_LETTER | 1 << OTHER_LETTER;
    private static final int MARKS = 1 << NON_SPACING_MARK | 1 << COMBINING_SPACING_MARK;

    private static Character[] asciiValues;

    private final char value;

    public Character(char value) {
        this.value = value;
    }

    public char charValue() {
        return value;
    }

    public String toString() {
        return String.valueOf(value);
    }

    public int hashCode() {
        return value;
    }

    public boolean equals(Object other) {
        return other instanceof Character && ((Character) other).value == value;
    }

    public int compareTo(Character other) {
        return value - other.value;
    }

    /** ASCII is boxed only once, so that {@code ==} holds between its boxes. */
    public static Character valueOf(char value) {
        if (value >= ASCII_END) {
            return new Character(value);
        }
        if (asciiValues == null) {
            asciiValues = new Character[ASCII_END];
        }
        Character box = asciiValues[value];
        return box != null ? box : (asciiValues[value] = new Character(value));
    }

    public static String toString(char value) {
        return String.valueOf(value);
    }

    public static String toString(int codePoint) {
        return new String(toChars(codePoint), true);
    }

    public static int hashCode(char value) {
        return value;
    }

    public static int compare(char left, char right) {
        return left - right;
    }

    public static char reverseBytes(char value) {
        return (char) (value << 8 | value >> 8);
    }

    public static int getType(char unit) {
        return getType((int) unit);
    }

    public static int getType(int codePoint) {
        return Unicode.category(codePoint);
    }

    public static boolean isDefined(char unit) {
        return isDefined((int) unit);
    }

    public static boolean isDefined(int codePoint) {
        return getType(codePoint) != UNASSIGNED;
    }

    public static boolean isDigit(char unit) {
        return isDigit((int) unit);
    }

    public static boolean isDigit(int codePoint) {
        return codePoint < ASCII_END ? codePoint >= '0' && codePoint <= '9' : Unicode.digit(codePoint) >= 0;
    }

    public static boolean isLetter(char unit) {
        return isLetter((int) unit);
    }

    public static boolean isLetter(int codePoint) {
        if (codePoint < ASCII_END) {
            return codePoint >= 'a' ? codePoint <= 'z' : codePoint >= 'A' && codePoint <= 'Z';
        }
        return isAmong(LETTERS, codePoint);
    }

    public static boolean isLetterOrDigit(char unit) {
        return isLetterOrDigit((int) unit);
    }

    public static boolean isLetterOrDigit(int codePoint) {
        return isLetter(codePoint) || isDigit(codePoint);
    }

    public static boolean isUpperCase(char unit) {
        return isUpperCase((int) unit);
    }

    public static boolean isUpperCase(int codePoint) {
        if (codePoint < ASCII_END) {
            return codePoint >= 'A' && codePoint <= 'Z';
        }
        return getType(codePoint) == UPPERCASE_LETTER || Unicode.isIn(UnicodeTables.OTHER_UPPER_CASE, codePoint);
    }

    public static boolean isLowerCase(char unit) {
        return isLowerCase((int) unit);
    }

    public static boolean isLowerCase(int codePoint) {
        if (codePoint < ASCII_END) {
            return codePoint >= 'a' && codePoint <= 'z';
        }
        return getType(codePoint) == LOWERCASE_LETTER || Unicode.isIn(UnicodeTables.OTHER_LOWER_CASE, codePoint);
    }

    public static boolean isTitleCase(char unit) {
        return isTitleCase((int) unit);
    }

    public static boolean isTitleCase(int codePoint) {
        return getType(codePoint) == TITLECASE_LETTER;
    }

    public static boolean isWhitespace(char unit) {
        return isWhitespace((int) unit);
    }

    public static boolean isWhitespace(int codePoint) {
        if (codePoint <= ' ') {
            return codePoint >= 0x1C || codePoint >= '\t' && codePoint <= '\r';
        }
        return codePoint >= ASCII_END && Unicode.isIn(UnicodeTables.WHITESPACE, codePoint);
    }

    public static boolean isSpaceChar(char unit) {
        return isSpaceChar((int) unit);
    }

    public static boolean isSpaceChar(int codePoint) {
        return Unicode.isIn(UnicodeTables.SPACES, codePoint);
    }

    public static boolean isISOControl(char unit) {
        return isISOControl((int) unit);
    }

    public static boolean isISOControl(int codePoint) {
        return codePoint >= 0 && codePoint < ' ' || codePoint >= 0x7F && codePoint <= 0x9F;
    }

    public static boolean isJavaIdentifierStart(char unit) {
        return isJavaIdentifierStart((int) unit);
    }

    public static boolean isJavaIdentifierStart(int codePoint) {
        return isAmong(LETTERS | 1 << LETTER_NUMBER | 1 << CURRENCY_SYMBOL | 1 << CONNECTOR_PUNCTUATION, codePoint);
    }

    public static boolean isJavaIdentifierPart(char unit) {
        return isJavaIdentifierPart((int) unit);
    }

    public static boolean isJavaIdentifierPart(int codePoint) {
        return isJavaIdentifierStart(codePoint) || isAmong(MARKS | 1 << DECIMAL_DIGIT_NUMBER, codePoint)
                || isIdentifierIgnorable(codePoint);
    }

    public static boolean isIdentifierIgnorable(char unit) {
        return isIdentifierIgnorable((int) unit);
    }

    public static boolean isIdentifierIgnorable(int codePoint) {
        return isISOControl(codePoint) ? !isWhitespace(codePoint) : getType(codePoint) == FORMAT;
    }

    public static boolean isAlphabetic(int codePoint) {
        return isLetter(codePoint) || codePoint >= ASCII_END
                && (getType(codePoint) == LETTER_NUMBER || Unicode.isIn(UnicodeTables.OTHER_ALPHABETIC, codePoint));
    }

    public static boolean isSpace(char unit) {
        return unit == ' ' || unit == '\t' || unit == '\n' || unit == '\f' || unit == '\r';
    }

    private static boolean isAmong(int categories, int codePoint) {
        return (categories >> getType(codePoint) & 1) != 0;
    }

    public static char toUpperCase(char unit) {
        return (char) toUpperCase((int) unit);
    }

    public static int toUpperCase(int codePoint) {
        if (codePoint < ASCII_END) {
            return codePoint >= 'a' && codePoint <= 'z' ? codePoint + ('A' - 'a') : codePoint;
        }
        return Unicode.map(UnicodeTables.TO_UPPER_CASE, codePoint);
    }

    public static char toLowerCase(char unit) {
        return (char) toLowerCase((int) unit);
    }

    public static int toLowerCase(int codePoint) {
        if (codePoint < ASCII_END) {
            return codePoint >= 'A' && codePoint <= 'Z' ? codePoint + ('a' - 'A') : codePoint;
        }
        return Unicode.map(UnicodeTables.TO_LOWER_CASE, codePoint);
    }

    public static char toTitleCase(char unit) {
        return (char) toTitleCase((int) unit);
    }

    public static int toTitleCase(int codePoint) {
        return Unicode.toTitleCase(codePoint);
    }

    public static int digit(char unit, int radix) {
        return digit((int) unit, radix);
    }

    public static int digit(int codePoint, int radix) {
        int digit = codePoint >= '0' && codePoint <= '9' ? codePoint - '0' : Unicode.digitOrLetter(codePoint);
        return digit < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? digit : -1;
    }

    public static int getNumericValue(char unit) {
        return getNumericValue((int) unit);
    }

    public static int getNumericValue(int codePoint) {
        return digit(codePoint, MAX_RADIX);
    }

    public static char forDigit(int digit, int radix) {
        if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) {
            return 0;
        }
        return (char) (digit < 10 ? '0' + digit : 'a' - 10 + digit);
    }

    public static boolean isValidCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isBmpCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_VALUE;
    }

    public static boolean isSupplementaryCodePoint(int codePoint) {
        return codePoint > MAX_VALUE && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isSurrogate(char unit) {
        return (unit & 0xF800) == MIN_SURROGATE;
    }

    public static boolean isHighSurrogate(char unit) {
        return (unit & 0xFC00) == MIN_HIGH_SURROGATE;
    }

    public static boolean isLowSurrogate(char unit) {
        return (unit & 0xFC00) == MIN_LOW_SURROGATE;
    }

    public static boolean isSurrogatePair(char high, char low) {
        return isHighSurrogate(high) && isLowSurrogate(low);
    }

    public static int charCount(int codePoint) {
        return codePoint > MAX_VALUE ? 2 : 1;
    }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + ((high & 0x3FF) << 10 | low & 0x3FF);
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint - MIN_SUPPLEMENTARY_CODE_POINT >> 10));
    }

    public static char lowSurrogate(int codePoint) {
        return (char) (MIN_LOW_SURROGATE | codePoint & 0x3FF);
    }

    public static char[] toChars(int codePoint) {
        if (isBmpCodePoint(codePoint)) {
            return new char[] {(char) codePoint};
        }
        if (isValidCodePoint(codePoint)) {
            return new char[] {highSurrogate(codePoint), lowSurrogate(codePoint)};
        }
        char[] digits = Integer.toHexString(codePoint).toCharArray();
        for (int index = 0; index < digits.length; index++) {
            digits[index] += digits[index] >= 'a' ? 'A' - 'a' : 0;
        }
        throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + new String(digits));
    }

    public static int codePointAt(CharSequence text, int index) {
        char unit = text.charAt(index);
        boolean isPair = isHighSurrogate(unit) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
        return isPair ? toCodePoint(unit, text.charAt(index + 1)) : unit;
    }

    public static int codePointAt(char[] text, int index) {
        boolean isPair = index + 1 < text.length && isSurrogatePair(text[index], text[index + 1]);
        return isPair ? toCodePoint(text[index], text[index + 1]) : text[index];
    }

    public static int codePointBefore(CharSequence text, int index) {
        char unit = text.charAt(index - 1);
        boolean isPair = index > 1 && isSurrogatePair(text.charAt(index - 2), unit);
        return isPair ? toCodePoint(text.charAt(index - 2), unit) : unit;
    }

    public static int codePointCount(CharSequence text, int start, int end) {
        if (start < 0 || start > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        int count = 0;
        for (int index = start; index < end; index += charCount(codePointAt(text, index))) {
            count++;
        }
        return count;
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        for (; offset > 0 && index >= 0 && index < text.length(); offset--) {
            index += charCount(codePointAt(text, index));
        }
        for (; offset < 0 && index > 0 && index <= text.length(); offset++) {
            index -= charCount(codePointBefore(text, index));
        }
        if (offset != 0 || index < 0 || index > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        return index;
    }
}
