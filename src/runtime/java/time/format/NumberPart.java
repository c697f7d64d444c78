package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.TemporalField;
import java.util.Locale;
import java.util.function.Function;
import mjc.runtime.time.TimeText;

/**
 * A field as a number. Which field may depend on the locale, as that of the week does. With a base, only the last
 * digits are shown, and they are read as the first value from the base on that ends in them.
 */
record NumberPart(Function<Locale, TemporalField> fieldIn, int leastWidth, int mostWidth, SignStyle signs, Integer base)
        implements Part {
    static final int LONGEST = 19;

    public int fixedDigits() {
        return leastWidth == mostWidth && signs == SignStyle.NOT_NEGATIVE ? mostWidth : 0;
    }

    public boolean write(Writing out) {
        TemporalField field = fieldIn.apply(out.locale);
        Long whole = out.get(field);
        if (whole == null) {
            return false;
        }
        boolean isNearBase = base != null && whole >= base && whole < base + power(leastWidth);
        long value = base == null ? whole : Math.abs(whole) % power(isNearBase ? leastWidth : mostWidth);
        String digits = Long.toUnsignedString(Math.abs(value));
        if (digits.length() > mostWidth || value < 0 && signs == SignStyle.NOT_NEGATIVE) {
            String fault = digits.length() > mostWidth ? " exceeds the maximum print width of " + mostWidth
                    : " cannot be negative according to the SignStyle";
            throw new DateTimeException("Field " + field + " cannot be printed as the value " + value + fault);
        }
        boolean hasPlus = signs == SignStyle.ALWAYS || signs == SignStyle.EXCEEDS_PAD && digits.length() > leastWidth;
        String sign = value < 0 ? (signs == SignStyle.NEVER ? "" : "-") : hasPlus ? "+" : "";
        return out.add(sign + "0".repeat(Math.max(leastWidth - digits.length(), 0)) + digits);
    }

    public boolean read(Reading in) {
        int sign = TimeText.signAt(in.text, in.position);
        if (!allows(sign, in.isLenient)) {
            return false;
        }
        int start = in.position += Math.abs(sign);
        boolean keepsWidths = !in.isLenient || in.followsNumber && fixedDigits() > 0;
        int least = keepsWidths ? leastWidth : 1;
        int available = TimeText.endOfDigits(in.text, start) - start;
        int length = Math.max(least, Math.min(available - in.reservedDigits, keepsWidths ? mostWidth : 9));
        if (length > available) {
            return false;
        }
        long size = Long.parseUnsignedLong(in.text.substring(start, start + length));
        if (size < 0) {
            size = Long.divideUnsigned(size, 10);
            length--;
        }
        boolean isSignWrong = sign < 0 ? size == 0 : signs == SignStyle.EXCEEDS_PAD && sign > 0 != length > leastWidth;
        if (isSignWrong && !in.isLenient) {
            in.position -= Math.abs(sign);
            return false;
        }
        boolean isReduced = base != null && sign >= 0 && length == leastWidth;
        long value = isReduced ? base + Math.floorMod(size - base, power(length)) : sign < 0 ? -size : size;
        return in.accept(fieldIn.apply(in.locale), value, start + length);
    }

    public String toString() {
        String widths = base != null ? "," + leastWidth + "," + mostWidth + "," + base
                : fixedDigits() > 0 ? "," + leastWidth
                : leastWidth == 1 && mostWidth == LONGEST && signs == SignStyle.NORMAL ? ""
                : "," + leastWidth + "," + mostWidth + "," + signs;
        return (base == null ? "Value(" : "ReducedValue(") + fieldIn.apply(Locale.getDefault()) + widths + ")";
    }

    private boolean allows(int sign, boolean isLenient) {
        return switch (signs) {
            case NORMAL -> sign <= 0 || isLenient;
            case ALWAYS -> sign != 0 || isLenient;
            case EXCEEDS_PAD -> true;
            default -> sign == 0 || isLenient && leastWidth != mostWidth;
        };
    }

    static long power(int digits) {
        return Math.powExact(10L, digits);
    }
}
