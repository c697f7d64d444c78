package java.lang;

import mjc.runtime.Machine;

/** Checks the text of a float or a double. The machine converts decimal text; hexadecimal is converted here. */
final class FloatingParser {
    private final String text;
    private int position;

    private FloatingParser(String text) {
        this.text = text;
    }

    /** With {@code isFloat}, the result is one that converts to the nearest float. */
    static double parse(String text, boolean isFloat) {
        FloatingParser parser = new FloatingParser(text.trim());
        if (parser.text.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        parser.skip("+-");
        double magnitude = parser.magnitude(isFloat);
        return parser.text.charAt(0) == '-' ? -magnitude : magnitude;
    }

    private double magnitude(boolean isFloat) {
        String rest = text.substring(position);
        if (rest.equals("NaN") || rest.equals("Infinity")) {
            return rest.equals("NaN") ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        if (rest.startsWith("0x") || rest.startsWith("0X")) {
            position += 2;
            return hexadecimal();
        }
        int start = position;
        skipSignificand("0123456789");
        if (skip(".")) {
            throw new NumberFormatException("multiple points");
        }
        if (skip("eE")) {
            exponent();
        }
        int length = position - start;
        finish();
        return isFloat ? Machine.parseFloat(rest.value, length) : Machine.parseDouble(rest.value, length);
    }

    /** Keeps 60 bits, and notes in the lowest whether any that follow are set. */
    private double hexadecimal() {
        int start = position;
        skipSignificand("0123456789abcdefABCDEF");
        long significand = 0;
        int scale = 0;
        boolean isFraction = false;
        for (char unit : text.substring(start, position).value) {
            if (unit == '.') {
                isFraction = true;
            } else if (significand < 1L << 58) {
                significand = significand << 4 | Character.digit(unit, 16);
                scale -= isFraction ? 4 : 0;
            } else {
                significand |= unit == '0' ? 0 : 1;
                scale += isFraction ? 0 : 4;
            }
        }
        require(skip("pP"));
        scale += exponent();
        finish();
        return Math.scalb((double) significand, scale);
    }

    private void skipSignificand(String digits) {
        int count = skipAll(digits);
        if (skip(".")) {
            count += skipAll(digits);
        }
        require(count > 0 || text.startsWith(".", position));
    }

    /** Stops counting far beyond the range of a double. */
    private int exponent() {
        int sign = text.startsWith("-", position) ? -1 : 1;
        skip("+-");
        int start = position;
        require(skipAll("0123456789") > 0);
        int value = 0;
        for (int index = start; index < position && value < 100_000_000; index++) {
            value = 10 * value + text.value[index] - '0';
        }
        return sign * value;
    }

    private void finish() {
        skip("fFdD");
        require(position == text.length());
    }

    private boolean skip(String choices) {
        boolean isNext = position < text.value.length && choices.indexOf(text.value[position]) >= 0;
        if (isNext) {
            position++;
        }
        return isNext;
    }

    private int skipAll(String choices) {
        int count = 0;
        while (skip(choices)) {
            count++;
        }
        return count;
    }

    private void require(boolean isWellFormed) {
        if (!isWellFormed) {
            throw NumberText.malformed(text, 10);
        }
    }
}
