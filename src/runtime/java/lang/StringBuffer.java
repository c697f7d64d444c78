package java.lang;

import java.io.Serializable;

/** Text that can be changed in place. Without threads it is only another name for a StringBuilder. */
@mjc.runtime.Shows("value builder")
public final class StringBuffer implements Serializable, Comparable<StringBuffer>, CharSequence, Appendable {
    private final StringBuilder builder;

    public StringBuffer() {
        builder = new StringBuilder();
    }

    public StringBuffer(int capacity) {
        builder = new StringBuilder(capacity);
    }

    public StringBuffer(String text) {
        builder = new StringBuilder(text);
    }

    public StringBuffer(CharSequence text) {
        builder = new StringBuilder(text);
    }

    public int length() {
        return builder.length();
    }

    public int capacity() {
        return builder.capacity();
    }

    public void ensureCapacity(int capacity) {
        builder.ensureCapacity(capacity);
    }

    public void trimToSize() {
        builder.trimToSize();
    }

    public void setLength(int newLength) {
        builder.setLength(newLength);
    }

    public char charAt(int index) {
        return builder.charAt(index);
    }

    public void setCharAt(int index, char unit) {
        builder.setCharAt(index, unit);
    }

    public int codePointAt(int index) {
        return builder.codePointAt(index);
    }

    public int codePointBefore(int index) {
        return builder.codePointBefore(index);
    }

    public int codePointCount(int start, int end) {
        return builder.codePointCount(start, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return builder.offsetByCodePoints(index, offset);
    }

    public void getChars(int start, int end, char[] target, int targetIndex) {
        builder.getChars(start, end, target, targetIndex);
    }

    public StringBuffer append(char unit) {
        builder.append(unit);
        return this;
    }

    public StringBuffer append(String text) {
        builder.append(text);
        return this;
    }

    public StringBuffer append(Object value) {
        builder.append(value);
        return this;
    }

    public StringBuffer append(StringBuffer text) {
        builder.append(text);
        return this;
    }

    public StringBuffer append(CharSequence text) {
        builder.append(text);
        return this;
    }

    public StringBuffer append(CharSequence text, int start, int end) {
        builder.append(text, start, end);
        return this;
    }

    public StringBuffer append(char[] text) {
        builder.append(text);
        return this;
    }

    public StringBuffer append(char[] text, int offset, int count) {
        builder.append(text, offset, count);
        return this;
    }

    public StringBuffer append(boolean value) {
        builder.append(value);
        return this;
    }

    public StringBuffer append(int value) {
        builder.append(value);
        return this;
    }

    public StringBuffer append(long value) {
        builder.append(value);
        return this;
    }

    public StringBuffer append(float value) {
        builder.append(value);
        return this;
    }

    public StringBuffer append(double value) {
        builder.append(value);
        return this;
    }

    public StringBuffer appendCodePoint(int codePoint) {
        builder.appendCodePoint(codePoint);
        return this;
    }

    public StringBuffer repeat(CharSequence text, int count) {
        builder.repeat(text, count);
        return this;
    }

    public StringBuffer repeat(int codePoint, int count) {
        builder.repeat(codePoint, count);
        return this;
    }

    public StringBuffer insert(int offset, String text) {
        builder.insert(offset, text);
        return this;
    }

    public StringBuffer insert(int offset, Object value) {
        builder.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, CharSequence text) {
        builder.insert(offset, text);
        return this;
    }

    public StringBuffer insert(int offset, CharSequence text, int start, int end) {
        builder.insert(offset, text, start, end);
        return this;
    }

    public StringBuffer insert(int offset, char[] text) {
        builder.insert(offset, text);
        return this;
    }

    public StringBuffer insert(int offset, char[] text, int start, int count) {
        builder.insert(offset, text, start, count);
        return this;
    }

    public StringBuffer insert(int offset, boolean value) {
        builder.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, char value) {
        builder.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, int value) {
        builder.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, long value) {
        builder.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, float value) {
        builder.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, double value) {
        builder.insert(offset, value);
        return this;
    }

    public StringBuffer delete(int start, int end) {
        builder.delete(start, end);
        return this;
    }

    public StringBuffer deleteCharAt(int index) {
        builder.deleteCharAt(index);
        return this;
    }

    public StringBuffer replace(int start, int end, String text) {
        builder.replace(start, end, text);
        return this;
    }

    public StringBuffer reverse() {
        builder.reverse();
        return this;
    }

    public int indexOf(String part) {
        return builder.indexOf(part);
    }

    public int indexOf(String part, int from) {
        return builder.indexOf(part, from);
    }

    public int lastIndexOf(String part) {
        return builder.lastIndexOf(part);
    }

    public int lastIndexOf(String part, int from) {
        return builder.lastIndexOf(part, from);
    }

    public String substring(int start) {
        return builder.substring(start);
    }

    public String substring(int start, int end) {
        return builder.substring(start, end);
    }

    public CharSequence subSequence(int start, int end) {
        return builder.subSequence(start, end);
    }

    public int compareTo(StringBuffer other) {
        return builder.compareTo(other.builder);
    }

    public String toString() {
        return builder.toString();
    }
}
