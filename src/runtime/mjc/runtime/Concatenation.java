package mjc.runtime;

/** What {@code +} on strings compiles to. Unlike StringBuilder it checks nothing, and so links no exception. */
public final class Concatenation {
    private char[] buffer = new char[24];
    private int length;

    public Concatenation add(String text) {
        if (text == null) {
            text = "null";
        }
        char[] characters = Machine.charactersOf(text);
        return add(characters, characters.length);
    }

    public Concatenation add(Object value) {
        return add(value == null ? null : value.toString());
    }

    public Concatenation add(boolean value) {
        return add(value ? "true" : "false");
    }

    public Concatenation add(char value) {
        reserve(1);
        buffer[length++] = value;
        return this;
    }

    public Concatenation add(int value) {
        reserve(Digits.INT_ROOM);
        length = Digits.write(value, buffer, length);
        return this;
    }

    public Concatenation add(long value) {
        reserve(Digits.LONG_ROOM);
        length = Digits.write(value, buffer, length);
        return this;
    }

    public Concatenation add(float value) {
        char[] text = new char[Digits.FLOATING_ROOM];
        return add(text, Machine.floatToChars(value, text));
    }

    public Concatenation add(double value) {
        char[] text = new char[Digits.FLOATING_ROOM];
        return add(text, Machine.doubleToChars(value, text));
    }

    public String finish() {
        return Machine.stringOf(length == buffer.length ? buffer : copy(length));
    }

    private Concatenation add(char[] characters, int count) {
        reserve(count);
        Machine.copyElements(characters, 0, buffer, length, count);
        length += count;
        return this;
    }

    /** The slack grows with the length, but slowly: most often a long text gets one short piece added. */
    private void reserve(int count) {
        if (count > buffer.length - length) {
            buffer = copy(length + count + (length >> 1) + 16);
        }
    }

    private char[] copy(int capacity) {
        char[] copy = new char[capacity];
        Machine.copyElements(buffer, 0, copy, 0, length);
        return copy;
    }
}
