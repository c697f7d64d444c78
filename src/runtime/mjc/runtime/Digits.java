package mjc.runtime;

/** Writes whole numbers in decimal, straight into the buffer of whoever builds a text, who must have made room. */
public final class Digits {
    /** The most characters that an int takes. */
    public static final int INT_ROOM = 11;
    /** The most characters that a long takes. */
    public static final int LONG_ROOM = 20;
    /** The room that the machine wants for the text of a float or a double. */
    public static final int FLOATING_ROOM = 32;

    private Digits() {}

    /** Returns the index after the last digit. Works on the negative, since the least value has no positive. */
    public static int write(int value, char[] buffer, int start) {
        if (value < 0) {
            buffer[start++] = '-';
        } else {
            value = -value;
        }
        int end = start + 1;
        for (int rest = value; rest <= -10; rest /= 10) {
            end++;
        }
        int place = Machine.addressOf(buffer) + Machine.ELEMENTS + end;
        do {
            Machine.poke(--place, '0' - value % 10);
            value /= 10;
        } while (value != 0);
        return end;
    }

    /** Returns the index after the last digit. Splits the value into ints, whose arithmetic is much cheaper. */
    public static int write(long value, char[] buffer, int start) {
        if (value == (int) value) {
            return write((int) value, buffer, start);
        }
        int lowStart = write(value / 1_000_000_000, buffer, start);
        int low = (int) (value % 1_000_000_000);
        if (low < 0) {
            low = -low;
        }
        for (int index = lowStart + 8; index >= lowStart; index--) {
            buffer[index] = (char) ('0' + low % 10);
            low /= 10;
        }
        return lowStart + 9;
    }
}
