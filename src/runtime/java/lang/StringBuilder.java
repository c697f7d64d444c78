package java.lang;

import java.io.Serializable;
import mjc.runtime.Digits;
import mjc.runtime.Machine;

/** Text that can be changed in place. */
@mjc.runtime.Shows("text array buffer count length")
public final class StringBuilder implements Serializable, Comparable<StringBuilder>, CharSequence, Appendable {
    private static final int SPARE_CAPACITY = 16;

    private char[] buffer;
    private int length;

    public StringBuilder() {
        buffer = new char[SPARE_CAPACITY];
    }

    public StringBuilder(int capacity) {
        buffer = new char[capacity];
    }

    public StringBuilder(String text) {
        this(capacityFor(text));
        append(text);
    }

    public StringBuilder(CharSequence text) {
        this(text.toString());
    }

    public int length() {
        return length;
    }

    public int capacity() {
        return buffer.length;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > buffer.length) {
            resize(Math.max(capacity, 2 * buffer.length + 2));
        }
    }

    public void trimToSize() {
        resize(length);
    }

    public void setLength(int newLength) {
        if (newLength < 0) {
            throw new StringIndexOutOfBoundsException(newLength);
        }
        ensureCapacity(newLength);
        for (int index = length; index < newLength; index++) {
            buffer[index] = 0;
        }
        length = newLength;
    }

    public char charAt(int index) {
        checkIndex(index);
        return buffer[index];
    }

    public void setCharAt(int index, char unit) {
        checkIndex(index);
        buffer[index] = unit;
    }

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public int codePointBefore(int index) {
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int start, int end) {
        return Character.codePointCount(this, start, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public void getChars(int start, int end, char[] target, int targetIndex) {
        checkRange(start, end);
        checkSourceRange(targetIndex, targetIndex + end - start, target.length);
        Machine.copyElements(buffer, start, target, targetIndex, end - start);
    }

    public StringBuilder append(char unit) {
        if (length == buffer.length) {
            ensureCapacity(length + 1);
        }
        buffer[length++] = unit;
        return this;
    }

    public StringBuilder append(String text) {
        char[] units = (text == null ? "null" : text).value;
        return appendUnits(units, 0, units.length);
    }

    public StringBuilder append(Object value) {
        return append(String.valueOf(value));
    }

    public StringBuilder append(StringBuffer text) {
        return append(text == null ? null : text.toString());
    }

    public StringBuilder append(CharSequence text) {
        return append(text == null ? null : text.toString());
    }

    public StringBuilder append(CharSequence text, int start, int end) {
        if (text == null) {
            text = "null";
        }
        checkSourceRange(start, end, text.length());
        if (text instanceof String) {
            return appendUnits(((String) text).value, start, end - start);
        }
        for (int index = start; index < end; index++) {
            append(text.charAt(index));
        }
        return this;
    }

    public StringBuilder append(char[] text) {
        return appendUnits(text, 0, text.length);
    }

    public StringBuilder append(char[] text, int offset, int count) {
        checkSourceRange(offset, offset + count, text.length);
        return appendUnits(text, offset, count);
    }

    public StringBuilder append(boolean value) {
        return append(String.valueOf(value));
    }

    public StringBuilder append(int value) {
        // Reserving the most that an int takes would make capacity() differ from Java's.
        if (buffer.length - length < Digits.INT_ROOM) {
            return append(Integer.toString(value));
        }
        length = Digits.write(value, buffer, length);
        return this;
    }

    public StringBuilder append(long value) {
        return append(Long.toString(value));
    }

    public StringBuilder append(float value) {
        return append(Float.toString(value));
    }

    public StringBuilder append(double value) {
        return append(Double.toString(value));
    }

    public StringBuilder appendCodePoint(int codePoint) {
        return append(Character.toChars(codePoint));
    }

    public StringBuilder repeat(CharSequence text, int count) {
        return append(String.valueOf(text).repeat(count));
    }

    public StringBuilder repeat(int codePoint, int count) {
        return repeat(Character.toString(codePoint), count);
    }

    public StringBuilder insert(int offset, String text) {
        if (offset < 0 || offset > length) {
            throw new StringIndexOutOfBoundsException("offset " + offset + ", length " + length);
        }
        return replace(offset, offset, text == null ? "null" : text);
    }

    public StringBuilder insert(int offset, Object value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, CharSequence text) {
        return insert(offset, String.valueOf(text));
    }

    public StringBuilder insert(int offset, CharSequence text, int start, int end) {
        return insert(offset, new StringBuilder().append(text, start, end));
    }

    public StringBuilder insert(int offset, char[] text) {
        return insert(offset, new String(text));
    }

    public StringBuilder insert(int offset, char[] text, int start, int count) {
        return insert(offset, new String(text, start, count));
    }

    public StringBuilder insert(int offset, boolean value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, char value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, int value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, long value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, float value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, double value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder delete(int start, int end) {
        return replace(start, end, "");
    }

    public StringBuilder deleteCharAt(int index) {
        checkIndex(index);
        length--;
        Machine.copyElements(buffer, index + 1, buffer, index, length - index);
        return this;
    }

    public StringBuilder replace(int start, int end, String text) {
        end = Math.min(end, length);
        checkRange(start, end);
        int count = text.value.length;
        int newLength = length - (end - start) + count;
        ensureCapacity(newLength);
        Machine.copyElements(buffer, end, buffer, start + count, length - end);
        Machine.copyElements(text.value, 0, buffer, start, count);
        length = newLength;
        return this;
    }

    /** Surrogate pairs keep their order. */
    public StringBuilder reverse() {
        char[] text = buffer;
        int allBits = 0;
        for (int left = 0, right = length - 1; left < right; left++, right--) {
            char unit = text[left];
            allBits |= unit | text[right];
            text[left] = text[right];
            text[right] = unit;
        }
        for (int index = 1; allBits >= Character.MIN_SURROGATE && index < length; index++) {
            char unit = text[index];
            if (Character.isSurrogatePair(unit, text[index - 1])) {
                text[index] = text[index - 1];
                text[index - 1] = unit;
                index++;
            }
        }
        return this;
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return CharArrays.indexOf(buffer, length, part.value, from);
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, length);
    }

    public int lastIndexOf(String part, int from) {
        return CharArrays.lastIndexOf(buffer, length, part.value, from);
    }

    public String substring(int start) {
        return substring(start, length);
    }

    public String substring(int start, int end) {
        checkRange(start, end);
        return new String(CharArrays.slice(buffer, start, end - start), true);
    }

    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    public int compareTo(StringBuilder other) {
        return toString().compareTo(other.toString());
    }

    public String toString() {
        return new String(CharArrays.slice(buffer, 0, length), true);
    }

    private StringBuilder appendUnits(char[] units, int start, int count) {
        if (count > buffer.length - length) {
            ensureCapacity(length + count);
        }
        Machine.copyElements(units, start, buffer, length, count);
        length += count;
        return this;
    }

    private void resize(int capacity) {
        char[] resized = new char[capacity];
        Machine.copyElements(buffer, 0, resized, 0, length);
        buffer = resized;
    }

    private void checkIndex(int index) {
        if (index < 0 || index >= length) {
            throw String.badIndex(index, length);
        }
    }

    private void checkRange(int start, int end) {
        if (start < 0 || start > end || end > length) {
            throw new StringIndexOutOfBoundsException(describeRange(start, end, length));
        }
    }

    private static void checkSourceRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException(describeRange(start, end, length));
        }
    }

    private static String describeRange(int start, int end, int length) {
        return "start " + start + ", end " + end + ", length " + length;
    }

    private static int capacityFor(String text) {
        return text.length() + SPARE_CAPACITY;
    }
}
