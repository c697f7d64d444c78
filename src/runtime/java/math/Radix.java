package java.math;

/**
 * Converts magnitudes to and from digits. It works in groups of as many digits as fit in a limb, and halves a long
 * number by the repeated squares of a group's weight.
 */
final class Radix {
    private final int radix;
    private int groupDigits;
    /** At each level, the weight of 2^level groups; filled in as needed. */
    private final int[][] weights = new int[31][];

    Radix(int radix) {
        this.radix = radix;
        int weight = 1;
        while (weight <= Magnitudes.MASK / radix) {
            weight *= radix;
            groupDigits++;
        }
        weights[0] = new int[] {weight};
    }

    String format(int[] magnitude, boolean negative) {
        int groupBits = Magnitudes.bitLength(weight(0)) - 1;
        int groups = Magnitudes.bitLength(magnitude) / groupBits + 1;
        char[] digits = new char[groups * groupDigits + 1];
        write(magnitude, groups, digits, digits.length);
        int start = 1;
        while (start < digits.length - 1 && digits[start] == '0') {
            start++;
        }
        if (negative) {
            digits[--start] = '-';
        }
        return new String(digits, start, digits.length - start);
    }

    /** Reads the digits between two indices of the text. */
    int[] parse(String text, int from, int to) {
        int groups = (to - from + groupDigits - 1) / groupDigits;
        if (groups == 1) {
            int value = Integer.parseInt(text.substring(from, to), radix);
            if (Character.digit(text.charAt(from), radix) < 0) {
                throw new NumberFormatException("Illegal digit");
            }
            return Magnitudes.of(value);
        }
        int level = levelBelow(groups);
        int middle = to - (groupDigits << level);
        return Magnitudes.add(Multiplication.multiply(parse(text, from, middle), weight(level)),
                parse(text, middle, to));
    }

    /** Writes exactly so many groups of digits, ending before the given index. */
    private void write(int[] magnitude, int groups, char[] digits, int end) {
        if (groups == 1) {
            int value = magnitude.length == 0 ? 0 : magnitude[0];
            for (int i = end - 1; i >= end - groupDigits; i--) {
                int digit = value % radix;
                digits[i] = (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
                value /= radix;
            }
            return;
        }
        int level = levelBelow(groups);
        Division halves = Division.of(magnitude, weight(level));
        write(halves.remainder, 1 << level, digits, end);
        write(halves.quotient, groups - (1 << level), digits, end - (groupDigits << level));
    }

    private static int levelBelow(int groups) {
        return 31 - Integer.numberOfLeadingZeros(groups - 1);
    }

    private int[] weight(int level) {
        if (weights[level] == null) {
            weights[level] = Multiplication.multiply(weight(level - 1), weight(level - 1));
        }
        return weights[level];
    }
}
