package java.text;

import java.math.BigDecimal;

/** One attempt to read a number between a prefix and a suffix, at the start of a text. */
final class DecimalReading {
    private static final int FAILED = -1;
    private final String text;
    /** The number as Double.parseDouble takes it. */
    private final StringBuilder plain = new StringBuilder();
    /** The index after the suffix; while reading, the position reached. */
    int end;

    DecimalReading(DecimalFormat format, String text, String prefix, String suffix) {
        this.text = text;
        boolean isRead = skip(prefix) && readDigits(format);
        if (isRead && !format.isParseIntegerOnly) {
            readExponent();
        }
        if (!isRead || !skip(suffix)) {
            end = FAILED;
        }
    }

    /** A Long if one can hold it, else a Double; null if the attempt failed. */
    Number value(boolean isNegative, int multiplier) {
        if (end == FAILED) {
            return null;
        }
        String signed = isNegative ? "-" + plain : plain.toString();
        double value = Double.parseDouble(signed) / multiplier;
        if (Double.compare(value, (long) value) != 0) {
            return value;
        }
        if (multiplier != 1 || value == 0) {
            return (long) value;
        }
        BigDecimal exact = new BigDecimal(signed).stripTrailingZeros();
        boolean isLong = exact.scale() <= 0 && exact.toBigInteger().bitLength() < Long.SIZE;
        return isLong ? (Number) exact.longValue() : (Number) value;
    }

    private boolean skip(String expected) {
        boolean isThere = text.startsWith(expected, end);
        end += isThere ? expected.length() : 0;
        return isThere;
    }

    private boolean readDigits(DecimalFormat format) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        boolean isFraction = false;
        for (; end < text.length(); end++) {
            char unit = text.charAt(end);
            if (isDigitAt(end)) {
                plain.append(unit);
            } else if (unit == symbols.getDecimalSeparator() && !isFraction && !format.isParseIntegerOnly) {
                plain.append('.');
                isFraction = true;
            } else if (unit != symbols.getGroupingSeparator() || isFraction || !format.isGroupingUsed) {
                break;
            }
        }
        return plain.length() > (isFraction ? 1 : 0);
    }

    /** Any pattern reads an exponent, also one that writes none. */
    private void readExponent() {
        String marker = text.startsWith("E-", end) ? "E-" : "E";
        if (isDigitAt(end + marker.length()) && skip(marker)) {
            for (plain.append(marker); isDigitAt(end); end++) {
                plain.append(text.charAt(end));
            }
        }
    }

    private boolean isDigitAt(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
