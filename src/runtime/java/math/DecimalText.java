package java.math;

/** Reads and writes the text of a BigDecimal. The writers take its unsigned digits and its scale. */
final class DecimalText {
    private static final int SMALLEST_PLAIN_EXPONENT = -6;

    private DecimalText() {}

    static BigDecimal parse(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (text.isEmpty()) {
            throw new NumberFormatException();
        }
        StringBuilder digits = new StringBuilder();
        int point = -1;
        int end = start;
        for (; end < text.length() && text.charAt(end) != 'e' && text.charAt(end) != 'E'; end++) {
            char c = text.charAt(end);
            if (Character.isDigit(c)) {
                digits.append(c);
            } else if (c != '.') {
                throw new NumberFormatException("Character " + c
                        + " is neither a decimal digit number, decimal point, nor "
                        + "\"e\" notation exponential mark.");
            } else if (point >= 0) {
                throw new NumberFormatException("Character array contains more than one decimal point.");
            } else {
                point = digits.length();
            }
        }
        long scale = (point < 0 ? 0 : digits.length() - point) - (end < text.length() ? exponent(text, end + 1) : 0);
        if (digits.length() == 0) {
            throw new NumberFormatException("No digits found.");
        }
        if (scale != (int) scale) {
            throw new NumberFormatException("Scale out of range.");
        }
        return new BigDecimal(new BigInteger(text.substring(0, start) + digits), (int) scale);
    }

    static String plain(String digits, int scale) {
        if (scale <= 0) {
            return digits.equals("0") ? digits : digits + "0".repeat(-scale);
        }
        int whole = digits.length() - scale;
        return whole > 0 ? pointAfter(digits, whole) : "0." + "0".repeat(-whole) + digits;
    }

    /** With an exponent, if one is called for, that is a multiple of the step: 1, or 3 for engineers. */
    static String scientific(String digits, int scale, int step) {
        long exponent = digits.length() - 1L - scale;
        if (scale >= 0 && exponent >= SMALLEST_PLAIN_EXPONENT) {
            return plain(digits, scale);
        }
        int excess = (int) Math.floorMod(exponent, (long) step);
        if (digits.equals("0")) {
            int zeros = (step - excess) % step;
            return plain(digits, zeros) + suffix(exponent + zeros);
        }
        return pointAfter(digits + "0".repeat(Math.max(excess + 1 - digits.length(), 0)),
                excess + 1) + suffix(exponent - excess);
    }

    private static long exponent(String text, int from) {
        boolean negative = text.startsWith("-", from);
        int start = negative || text.startsWith("+", from) ? from + 1 : from;
        if (start == text.length()) {
            throw new NumberFormatException();
        }
        long value = 0;
        for (int i = start; i < text.length(); i++) {
            int digit = Character.digit(text.charAt(i), 10);
            if (digit < 0) {
                throw new NumberFormatException("Not a digit.");
            }
            value = 10 * value + digit;
            if (value > Integer.MAX_VALUE) {
                throw new NumberFormatException("Exponent overflow.");
            }
        }
        return negative ? -value : value;
    }

    private static String pointAfter(String digits, int whole) {
        return whole == digits.length() ? digits : digits.substring(0, whole) + "." + digits.substring(whole);
    }

    private static String suffix(long exponent) {
        return exponent == 0 ? "" : (exponent > 0 ? "E+" : "E") + exponent;
    }
}
