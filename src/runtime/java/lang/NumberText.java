package java.lang;

/** Reads whole numbers for the wrapper classes, with Java's messages, and writes hexadecimal floating point. */
final class NumberText {
    private NumberText() {}

    /** Counts downwards, since the least value has no positive. Uses no long, so that it runs on every machine. */
    static int parseInt(String text, int radix) {
        int negated = 0;
        for (int index = firstDigit(text, radix); index < text.value.length; index++) {
            int digit = digitAt(text, index, radix);
            if (negated < (Integer.MIN_VALUE + digit) / radix) {
                throw malformed(text, radix);
            }
            negated = negated * radix - digit;
        }
        if (text.value[0] == '-') {
            return negated;
        }
        if (negated == Integer.MIN_VALUE) {
            throw malformed(text, radix);
        }
        return -negated;
    }

    static long parseLong(String text, int radix) {
        long negated = 0;
        for (int index = firstDigit(text, radix); index < text.value.length; index++) {
            int digit = digitAt(text, index, radix);
            if (negated < (Long.MIN_VALUE + digit) / radix) {
                throw malformed(text, radix);
            }
            negated = negated * radix - digit;
        }
        if (text.value[0] == '-') {
            return negated;
        }
        if (negated == Long.MIN_VALUE) {
            throw malformed(text, radix);
        }
        return -negated;
    }

    static long parseUnsignedLong(String text, int radix) {
        if (text != null && text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        long value = 0;
        for (int index = firstDigit(text, radix); index < text.value.length; index++) {
            int digit = digitAt(text, index, radix);
            if (Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, radix)) > 0) {
                throw exceedsUnsigned(text, "long");
            }
            value = value * radix + digit;
        }
        return value;
    }

    static int parseWithin(String text, int radix, int least, int greatest) {
        int value = parseInt(text, radix);
        if (value < least || value > greatest) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return value;
    }

    static int decodeWithin(String text, int least, int greatest) {
        int value = Integer.decode(text);
        if (value < least || value > greatest) {
            throw new NumberFormatException("Value " + value + " out of range from input " + text);
        }
        return value;
    }

    static int radixOfPrefix(String text) {
        String rest = text.substring(signLength(text));
        if (rest.startsWith("0x") || rest.startsWith("0X") || rest.startsWith("#")) {
            return 16;
        }
        return rest.startsWith("0") && rest.length() > 1 ? 8 : 10;
    }

    static String withoutRadixPrefix(String text) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        int start = signLength(text);
        int radix = radixOfPrefix(text);
        String digits = text.substring(start + (radix == 10 ? 0 : radix == 8 || text.charAt(start) == '#' ? 1 : 2));
        if (signLength(digits) > 0) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return text.startsWith("-") ? "-" + digits : digits;
    }

    static String toHexString(double value, int leastExponent) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), leastExponent);
        long significand = (long) Math.scalb(Math.abs(value), 52 - exponent);
        // The extra digit in front keeps the zeros that lead a subnormal value.
        String digits = Long.toHexString(significand | 1L << 56);
        int end = digits.length();
        while (end > 3 && digits.charAt(end - 1) == '0') {
            end--;
        }
        String prefix = Math.copySign(1.0, value) < 0 ? "-0x" : "0x";
        return prefix + digits.charAt(1) + "." + digits.substring(2, end) + "p" + exponent;
    }

    static int signLength(String text) {
        return text.value.length > 0 && (text.value[0] == '-' || text.value[0] == '+') ? 1 : 0;
    }

    static NumberFormatException malformed(String text, int radix) {
        String suffix = radix == 10 ? "" : " under radix " + radix;
        return new NumberFormatException("For input string: \"" + text + "\"" + suffix);
    }

    static NumberFormatException exceedsUnsigned(String text, String type) {
        return new NumberFormatException("String value " + text + " exceeds range of unsigned " + type + ".");
    }

    private static int firstDigit(String text, int radix) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < Character.MIN_RADIX) {
            throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        }
        if (radix > Character.MAX_RADIX) {
            throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
        }
        int start = signLength(text);
        if (start == text.value.length) {
            throw malformed(text, radix);
        }
        return start;
    }

    private static int digitAt(String text, int index, int radix) {
        int digit = Character.digit(text.value[index], radix);
        if (digit < 0) {
            throw malformed(text, radix);
        }
        return digit;
    }
}
