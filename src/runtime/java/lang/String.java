package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mjc.runtime.Decoder;
import mjc.runtime.Encoding;
import mjc.runtime.Formatting;
import mjc.runtime.Machine;
import mjc.runtime.PlainPatterns;
import mjc.runtime.Utf8Decoder;
import mjc.runtime.Utf8Encoder;

/** Immutable text, as UTF-16 units. The compiler lays out literals, so it relies on exactly these two fields. */
@mjc.runtime.Shows("text array value")
public final class String implements Serializable, Comparable<String>, CharSequence, StringOrders {
    final char[] value;
    int hash;

    /** Takes over the array, which nobody may change afterwards. */
    String(char[] value, boolean isShared) {
        this.value = value;
    }

    public String() {
        value = new char[0];
    }

    public String(String original) {
        value = original.value;
    }

    public String(StringBuilder text) {
        this(text.toString());
    }

    public String(StringBuffer text) {
        this(text.toString());
    }

    public String(char[] text) {
        value = CharArrays.slice(text, 0, text.length);
    }

    public String(char[] text, int offset, int count) {
        checkSlice(offset, count, text.length);
        value = CharArrays.slice(text, offset, count);
    }

    public String(int[] codePoints, int offset, int count) {
        checkSlice(offset, count, codePoints.length);
        StringBuilder text = new StringBuilder(count);
        for (int index = offset; index < offset + count; index++) {
            if (!Character.isValidCodePoint(codePoints[index])) {
                throw new IllegalArgumentException(Integer.toString(codePoints[index]));
            }
            text.appendCodePoint(codePoints[index]);
        }
        value = text.toString().value;
    }

    public String(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public String(byte[] bytes, Charset charset) {
        this(bytes, 0, bytes.length, charset);
    }

    public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
        this(bytes, 0, bytes.length, charsetName);
    }

    public String(byte[] bytes, int offset, int count) {
        value = decode(bytes, offset, count, new Utf8Decoder());
    }

    public String(byte[] bytes, int offset, int count, Charset charset) {
        value = decode(bytes, offset, count, Encoding.of(charset).decoder());
    }

    public String(byte[] bytes, int offset, int count, String charsetName) throws UnsupportedEncodingException {
        value = decode(bytes, offset, count, Encoding.named(charsetName).decoder());
    }

    public static String valueOf(Object value) {
        return value == null ? "null" : value.toString();
    }

    public static String valueOf(boolean value) {
        return value ? "true" : "false";
    }

    public static String valueOf(char value) {
        return new String(new char[] {value}, true);
    }

    public static String valueOf(int value) {
        return Integer.toString(value);
    }

    public static String valueOf(long value) {
        return Long.toString(value);
    }

    public static String valueOf(float value) {
        return Float.toString(value);
    }

    public static String valueOf(double value) {
        return Double.toString(value);
    }

    public static String valueOf(char[] text) {
        return new String(text);
    }

    public static String valueOf(char[] text, int offset, int count) {
        return new String(text, offset, count);
    }

    public static String copyValueOf(char[] text) {
        return new String(text);
    }

    public static String copyValueOf(char[] text, int offset, int count) {
        return new String(text, offset, count);
    }

    public static String format(String format, Object... arguments) {
        return format((Locale) null, format, arguments);
    }

    public static String format(Locale locale, String format, Object... arguments) {
        StringBuilder text = new StringBuilder();
        Formatting.append(text, locale, format, arguments);
        return text.toString();
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < elements.length; index++) {
            text.append(index == 0 ? "" : delimiter.toString()).append(elements[index]);
        }
        return text.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
        StringBuilder text = new StringBuilder();
        String separator = "";
        for (CharSequence element : elements) {
            text.append(separator).append(element);
            separator = delimiter.toString();
        }
        return text.toString();
    }

    public int length() {
        return value.length;
    }

    public boolean isEmpty() {
        return value.length == 0;
    }

    public boolean isBlank() {
        return stripLeading().isEmpty();
    }

    public char charAt(int index) {
        if (index < 0 || index >= value.length) {
            Machine.badCharIndex(this, index);
        }
        return value[index];
    }

    public int codePointAt(int index) {
        if (index < 0 || index >= value.length) {
            throw badIndex(index, value.length);
        }
        return Character.codePointAt(this, index);
    }

    public int codePointBefore(int index) {
        if (index < 1 || index > value.length) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public char[] toCharArray() {
        return CharArrays.slice(value, 0, value.length);
    }

    public void getChars(int begin, int end, char[] target, int targetIndex) {
        checkRange(begin, end);
        checkSlice(targetIndex, end - begin, target.length);
        Machine.copyElements(value, begin, target, targetIndex, end - begin);
    }

    public byte[] getBytes() {
        return new Utf8Encoder().encodeAll(value);
    }

    public byte[] getBytes(Charset charset) {
        return Encoding.of(charset).encoder().encodeAll(value);
    }

    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
        return Encoding.named(charsetName).encoder().encodeAll(value);
    }

    public boolean equals(Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof String)) {
            return false;
        }
        char[] theirs = ((String) other).value;
        return value.length == theirs.length && CharArrays.occursAt(value, 0, theirs);
    }

    public boolean equalsIgnoreCase(String other) {
        return other != null && value.length == other.value.length && compareToIgnoreCase(other) == 0;
    }

    public boolean contentEquals(CharSequence other) {
        return equals(other.toString());
    }

    public boolean contentEquals(StringBuffer other) {
        return equals(other.toString());
    }

    public int hashCode() {
        int result = hash;
        if (result == 0) {
            for (char unit : value) {
                result = 31 * result + unit;
            }
            hash = result;
        }
        return result;
    }

    public int compareTo(String other) {
        char[] ours = value;
        char[] theirs = other.value;
        int common = ours.length < theirs.length ? ours.length : theirs.length;
        for (int index = 0; index < common; index++) {
            if (ours[index] != theirs[index]) {
                return ours[index] - theirs[index];
            }
        }
        return ours.length - theirs.length;
    }

    public int compareToIgnoreCase(String other) {
        int common = Math.min(value.length, other.value.length);
        for (int index = 0; index < common; index++) {
            int difference = CaseConversion.fold(value[index]) - CaseConversion.fold(other.value[index]);
            if (difference != 0) {
                return difference;
            }
        }
        return value.length - other.value.length;
    }

    public boolean regionMatches(int start, String other, int otherStart, int count) {
        return regionMatches(false, start, other, otherStart, count);
    }

    public boolean regionMatches(boolean ignoreCase, int start, String other, int otherStart, int count) {
        if (start < 0 || otherStart < 0 || count > value.length - start || count > other.value.length - otherStart) {
            return false;
        }
        for (int offset = 0; offset < count; offset++) {
            char ours = value[start + offset];
            char theirs = other.value[otherStart + offset];
            if (ours != theirs && !(ignoreCase && CaseConversion.fold(ours) == CaseConversion.fold(theirs))) {
                return false;
            }
        }
        return true;
    }

    public boolean startsWith(String prefix) {
        return startsWith(prefix, 0);
    }

    public boolean startsWith(String prefix, int start) {
        return start >= 0 && start <= value.length - prefix.value.length
                && CharArrays.occursAt(value, start, prefix.value);
    }

    public boolean endsWith(String suffix) {
        return startsWith(suffix, value.length - suffix.value.length);
    }

    public boolean contains(CharSequence part) {
        return indexOf(part.toString()) >= 0;
    }

    public int indexOf(int codePoint) {
        return indexOf(codePoint, 0);
    }

    public int indexOf(int codePoint, int from) {
        if (codePoint > Character.MAX_VALUE) {
            return Character.isValidCodePoint(codePoint) ? indexOf(Character.toString(codePoint), from) : -1;
        }
        char[] text = value;
        for (int index = from < 0 ? 0 : from; index < text.length; index++) {
            if (text[index] == codePoint) {
                return index;
            }
        }
        return -1;
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return CharArrays.indexOf(value, value.length, part.value, from);
    }

    public int indexOf(int codePoint, int begin, int end) {
        int found = indexOf(codePoint, indexOf("", begin, end));
        return found + Character.charCount(codePoint) <= end ? found : -1;
    }

    public int indexOf(String part, int begin, int end) {
        if (begin < 0 || begin > end || end > value.length) {
            throw new StringIndexOutOfBoundsException("Range [" + begin + ", " + end + ") out of bounds for length "
                    + value.length);
        }
        return CharArrays.indexOf(value, end, part.value, begin);
    }

    public int lastIndexOf(int codePoint) {
        return lastIndexOf(codePoint, value.length);
    }

    public int lastIndexOf(int codePoint, int from) {
        return Character.isValidCodePoint(codePoint) ? lastIndexOf(Character.toString(codePoint), from) : -1;
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, value.length);
    }

    public int lastIndexOf(String part, int from) {
        return CharArrays.lastIndexOf(value, value.length, part.value, from);
    }

    public String substring(int begin) {
        return substring(begin, value.length);
    }

    public String substring(int begin, int end) {
        checkRange(begin, end);
        if (end - begin == value.length) {
            return this;
        }
        return begin == end ? "" : new String(CharArrays.slice(value, begin, end - begin), true);
    }

    public CharSequence subSequence(int begin, int end) {
        return substring(begin, end);
    }

    public String concat(String other) {
        return other.isEmpty() ? this : this + other;
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if (count == 0 || value.length == 0) {
            return "";
        }
        if (count > Integer.MAX_VALUE / value.length) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        char[] result = new char[value.length * count];
        for (int start = 0; start < result.length; start += value.length) {
            Machine.copyElements(value, 0, result, start, value.length);
        }
        return count == 1 ? this : new String(result, true);
    }

    public String replace(char target, char replacement) {
        if (target == replacement || indexOf(target) < 0) {
            return this;
        }
        char[] result = new char[value.length];
        for (int index = 0; index < result.length; index++) {
            result[index] = value[index] == target ? replacement : value[index];
        }
        return new String(result, true);
    }

    public String replace(CharSequence target, CharSequence replacement) {
        return PlainPatterns.replace(this, target.toString(), replacement.toString());
    }

    public boolean matches(String regex) {
        return Pattern.matches(regex, this);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String replaceAll(String regex, String replacement) {
        String target = PlainPatterns.textOf(regex);
        if (target != null && replacement.indexOf('$') < 0 && replacement.indexOf('\\') < 0) {
            return PlainPatterns.replace(this, target, replacement);
        }
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        String separator = PlainPatterns.textOf(regex);
        if (separator != null) {
            return PlainPatterns.split(this, separator, limit);
        }
        return Pattern.compile(regex).split(this, limit);
    }

    public String[] splitWithDelimiters(String regex, int limit) {
        return Pattern.compile(regex).splitWithDelimiters(this, limit);
    }

    /** The compiler calls this and the next three in place of split, where the pattern is a constant that they handle. */
    String[] splitAtText(String regex) {
        return splitAtText(regex, 0);
    }

    String[] splitAtText(String regex, int limit) {
        return PlainPatterns.split(this, PlainPatterns.textOf(regex), limit);
    }

    String[] splitAtSpaces(String regex) {
        return splitAtSpaces(regex, 0);
    }

    String[] splitAtSpaces(String regex, int limit) {
        return PlainPatterns.splitAtSpaces(this, limit);
    }

    public String trim() {
        int begin = 0;
        int end = value.length;
        while (begin < end && value[begin] <= ' ') {
            begin++;
        }
        while (begin < end && value[end - 1] <= ' ') {
            end--;
        }
        return substring(begin, end);
    }

    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        int begin = 0;
        while (begin < value.length && Character.isWhitespace(value[begin])) {
            begin++;
        }
        return substring(begin);
    }

    public String stripTrailing() {
        int end = value.length;
        while (end > 0 && Character.isWhitespace(value[end - 1])) {
            end--;
        }
        return substring(0, end);
    }

    public String toUpperCase() {
        return CaseConversion.toUpperCase(this);
    }

    public String toUpperCase(Locale locale) {
        return CaseConversion.toUpperCase(this, locale);
    }

    public String toLowerCase() {
        return CaseConversion.toLowerCase(this);
    }

    public String toLowerCase(Locale locale) {
        return CaseConversion.toLowerCase(this, locale);
    }

    public Stream<String> lines() {
        return TextLines.split(this).stream();
    }

    public String indent(int amount) {
        return TextLines.indent(this, amount);
    }

    public String stripIndent() {
        return TextLines.stripIndent(this);
    }

    public String translateEscapes() {
        return TextLines.translateEscapes(this);
    }

    public String formatted(Object... arguments) {
        return format(this, arguments);
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(this);
    }

    public String intern() {
        return InternedStrings.intern(this);
    }

    public String toString() {
        return this;
    }

    private static char[] decode(byte[] bytes, int offset, int count, Decoder decoder) {
        checkSlice(offset, count, bytes.length);
        char[] text = new char[count];
        return CharArrays.slice(text, 0, decoder.finish(text, decoder.decode(bytes, offset, offset + count, text)));
    }

    static StringIndexOutOfBoundsException badIndex(int index, int length) {
        return new StringIndexOutOfBoundsException("index " + index + ", length " + length);
    }

    private void checkRange(int begin, int end) {
        if (begin < 0 || begin > end || end > value.length) {
            Machine.badStringRange(begin, end, value.length);
        }
    }

    private static void checkSlice(int offset, int count, int length) {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + length);
        }
    }
}
