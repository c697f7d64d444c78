package mjc.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/**
 * Writes one number for a format specifier. Decimal conversions start from the digits of the argument's toString and
 * round those half up, as Java does: 0.15 is a little less than it looks, and still becomes 0.2.
 */
final class FormattedNumber {
    private static final int DEFAULT_PRECISION = 6;
    private static final int HEXADECIMAL_PLACES = 13;

    private final FormatSpecifier specifier;
    private final Locale locale;
    private final StringBuilder magnitude = new StringBuilder();
    private boolean isNegative;
    private boolean allowsZeros = true;
    private String radixPrefix = "";

    FormattedNumber(FormatSpecifier specifier, Locale locale) {
        this.specifier = specifier;
        this.locale = locale;
    }

    String of(Object argument) {
        char conversion = specifier.conversion;
        if (conversion == 'd' && isWhole(argument)) {
            whole(argument.toString());
        } else if ((conversion == 'x' || conversion == 'o') && isWhole(argument)) {
            inRadix((Number) argument, conversion == 'x' ? 16 : 8);
        } else if ("efga".indexOf(conversion) < 0) {
            throw specifier.unsuitable(argument);
        } else if (argument instanceof Double || argument instanceof Float) {
            double value = ((Number) argument).doubleValue();
            if (value != value) {
                return "NaN";
            }
            floating(value);
        } else if (argument instanceof BigDecimal && conversion != 'a') {
            decimal(argument.toString());
        } else {
            throw specifier.unsuitable(argument);
        }
        return withSignAndZeros();
    }

    private static boolean isWhole(Object argument) {
        return argument instanceof Integer || argument instanceof Long || argument instanceof Short
                || argument instanceof Byte || argument instanceof BigInteger;
    }

    private void whole(String text) {
        if (specifier.has(FormatSpecifier.GROUPS)) {
            isNegative = text.charAt(0) == '-';
            fixed(new DecimalDigits(text), 0);
        } else {
            signedDigits(text);
        }
    }

    private void signedDigits(String text) {
        isNegative = text.charAt(0) == '-';
        magnitude.append(text, isNegative ? 1 : 0, text.length());
    }

    /** Only a BigInteger has a sign here; the others show their two's complement. */
    private void inRadix(Number number, int radix) {
        if (specifier.has(FormatSpecifier.ALTERNATE)) {
            radixPrefix = radix == 16 ? "0x" : "0";
        }
        if (number instanceof BigInteger) {
            signedDigits(((BigInteger) number).toString(radix));
            return;
        }
        specifier.refuse(FormatSpecifier.SIGNS);
        if (number instanceof Long) {
            long bits = number.longValue();
            magnitude.append(radix == 16 ? Long.toHexString(bits) : Long.toOctalString(bits));
            return;
        }
        int bits = number.intValue() & (number instanceof Byte ? 0xFF : number instanceof Short ? 0xFFFF : -1);
        magnitude.append(radix == 16 ? Integer.toHexString(bits) : Integer.toOctalString(bits));
    }

    private void floating(double value) {
        if (Double.isInfinite(value)) {
            signedDigits(Double.toString(value));
            allowsZeros = false;
        } else if (specifier.conversion == 'a') {
            hexadecimal(value);
        } else {
            decimal(Double.toString(value));
        }
    }

    private void decimal(String text) {
        isNegative = text.charAt(0) == '-';
        DecimalDigits digits = new DecimalDigits(text);
        int precision = specifier.precision == FormatSpecifier.ABSENT ? DEFAULT_PRECISION : specifier.precision;
        if (specifier.conversion == 'f') {
            fixed(digits, precision);
        } else if (specifier.conversion == 'e') {
            scientific(digits, precision);
        } else {
            general(digits, Math.max(precision, 1));
        }
    }

    private void fixed(DecimalDigits digits, int places) {
        digits.roundHalfUp(digits.point() + places);
        int point = digits.point();
        int groupSize = specifier.has(FormatSpecifier.GROUPS) ? 3 : 0;
        digits.appendTo(magnitude, point > 0 ? 0 : point - 1, point, groupSize, Locales.groupingSeparator(locale));
        if (places > 0 || specifier.has(FormatSpecifier.ALTERNATE)) {
            magnitude.append(Locales.decimalSeparator(locale));
        }
        digits.appendTo(magnitude, point, point + places, 0, ' ');
    }

    private void scientific(DecimalDigits digits, int places) {
        digits.roundHalfUp(1 + places);
        int exponent = exponentOf(digits);
        digits.movePoint(-exponent);
        fixed(digits, places);
        magnitude.append(exponent < 0 ? "e-" : "e+").append(Math.abs(exponent) < 10 ? "0" : "");
        magnitude.append(Math.abs(exponent));
    }

    private void general(DecimalDigits digits, int significant) {
        digits.roundHalfUp(significant);
        int exponent = exponentOf(digits);
        if (exponent >= -4 && exponent < significant) {
            fixed(digits, significant - 1 - exponent);
        } else {
            scientific(digits, significant - 1);
        }
    }

    private static int exponentOf(DecimalDigits digits) {
        return digits.count() == 0 ? 0 : digits.point() - 1;
    }

    private void hexadecimal(double value) {
        int places = specifier.precision == 0 ? 1 : specifier.precision;
        int scale = 0;
        if (places != FormatSpecifier.ABSENT && places < HEXADECIMAL_PLACES && value != 0) {
            // Rounding is done near 1, away from overflow and from subnormal values.
            scale = Math.getExponent(value);
            scale += Math.getExponent(Math.scalb(value, -scale));
            value = Math.scalb(Math.rint(Math.scalb(value, 4 * places - scale)), -4 * places);
        }
        String text = Double.toHexString(value);
        int exponentStart = text.indexOf('p');
        isNegative = text.charAt(0) == '-';
        radixPrefix = "0x";
        magnitude.append(text, text.indexOf('x') + 1, exponentStart);
        while (magnitude.length() < "1.".length() + places) {
            magnitude.append('0');
        }
        int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
        magnitude.append('p').append(scale + exponent);
    }

    private String withSignAndZeros() {
        boolean hasParentheses = isNegative && specifier.has(FormatSpecifier.PARENTHESES);
        StringBuilder text = new StringBuilder();
        if (isNegative) {
            text.append(hasParentheses ? '(' : '-');
        } else if (specifier.has(FormatSpecifier.PLUS | FormatSpecifier.SPACE)) {
            text.append(specifier.has(FormatSpecifier.PLUS) ? '+' : ' ');
        }
        text.append(radixPrefix);
        if (hasParentheses) {
            magnitude.append(')');
        }
        while (allowsZeros && specifier.has(FormatSpecifier.ZEROS)
                && text.length() + magnitude.length() < specifier.width) {
            text.append('0');
        }
        return text.append(magnitude.toString()).toString();
    }
}
