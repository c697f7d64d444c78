package mjc.runtime;

/** The decimal digits of a number's magnitude, on which printf and DecimalFormat do their rounding. */
public final class DecimalDigits {
    /** Without zeros at either end; zero itself has none. */
    private final char[] digits;
    private int count;
    /** The number is 0.digits times ten to this power. */
    private int point;

    /** Takes what toString gives for any finite number: an optional sign, digits, a point, an exponent. */
    public DecimalDigits(String text) {
        char[] units = Machine.charactersOf(text);
        digits = new char[units.length];
        boolean isFraction = false;
        int index = units[0] == '-' ? 1 : 0;
        for (; index < units.length && units[index] != 'E'; index++) {
            if (units[index] == '.') {
                isFraction = true;
            } else if (count > 0 || units[index] != '0') {
                digits[count++] = units[index];
                point += isFraction ? 0 : 1;
            } else if (isFraction) {
                point--;
            }
        }
        point += exponentAt(units, index);
        dropTrailingZeros();
    }

    private static int exponentAt(char[] units, int start) {
        int exponent = 0;
        for (int index = start + 1; index < units.length; index++) {
            if (units[index] >= '0') {
                exponent = 10 * exponent + units[index] - '0';
            }
        }
        return exponent != 0 && units[start + 1] == '-' ? -exponent : exponent;
    }

    public int count() {
        return count;
    }

    /** How many digits stand before the point; negative if zeros follow it. */
    public int point() {
        return point;
    }

    public void movePoint(int places) {
        point += count == 0 ? 0 : places;
    }

    /** Any index will do: the digits are surrounded by zeros. */
    public char digitAt(int index) {
        return index >= 0 && index < count ? digits[index] : '0';
    }

    public void roundHalfUp(int kept) {
        round(kept, digitAt(kept) >= '5');
    }

    /** Keeps that many digits, which may be fewer than none, and raises the last if asked. */
    public void round(int kept, boolean isUpwards) {
        if (kept >= count) {
            return;
        }
        count = kept < 0 ? 0 : kept;
        if (!isUpwards) {
            dropTrailingZeros();
            return;
        }
        while (count > 0 && digits[count - 1] == '9') {
            count--;
        }
        if (count > 0) {
            digits[count - 1]++;
        } else {
            digits[count++] = '1';
            point += kept < 0 ? 1 - kept : 1;
        }
    }

    /** Appends the digits from {@code start} up to {@code end}, in groups counted from the end if the size is not 0. */
    public void appendTo(StringBuilder text, int start, int end, int groupSize, char separator) {
        for (int index = start; index < end; index++) {
            if (groupSize > 0 && index > start && (end - index) % groupSize == 0) {
                text.append(separator);
            }
            text.append(digitAt(index));
        }
    }

    private void dropTrailingZeros() {
        while (count > 0 && digits[count - 1] == '0') {
            count--;
        }
        if (count == 0) {
            point = 0;
        }
    }
}
