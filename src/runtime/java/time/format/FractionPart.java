package java.time.format;

import java.time.temporal.TemporalField;
import mjc.runtime.time.TimeText;

/** A field as the decimals of its share of its range, as nanoseconds are of a second. */
record FractionPart(TemporalField field, int leastWidth, int mostWidth, boolean hasPoint) implements Part {
    static final int LONGEST = 9;

    public int fixedDigits() {
        return leastWidth == mostWidth && !hasPoint ? mostWidth : 0;
    }

    /** By long division, until the digits run out or are enough. */
    public boolean write(Writing out) {
        Long value = out.get(field);
        if (value == null) {
            return false;
        }
        long rest = field.range().checkValidValue(value, field) - field.range().getMinimum();
        for (int count = 0; count < mostWidth && (rest > 0 || count < leastWidth); count++) {
            out.text.append(count == 0 && hasPoint ? "." : "").append(10 * rest / span());
            rest = 10 * rest % span();
        }
        return true;
    }

    public boolean read(Reading in) {
        boolean keepsWidths = !in.isLenient || fixedDigits() > 0;
        int least = keepsWidths ? leastWidth : 0;
        if (hasPoint && !in.skip(".")) {
            return least == 0;
        }
        int end = Math.min(TimeText.endOfDigits(in.text, in.position),
                in.position + (keepsWidths ? mostWidth : LONGEST));
        long value = 0;
        for (int index = end - 1; index >= in.position; index--) {
            value = (value + (in.text.charAt(index) - '0') * span()) / 10;
        }
        return end - in.position >= least && in.accept(field, field.range().getMinimum() + value, end);
    }

    public String toString() {
        return "Fraction(" + field + "," + leastWidth + "," + mostWidth + (hasPoint ? ",DecimalPoint)" : ")");
    }

    private long span() {
        return field.range().getMaximum() - field.range().getMinimum() + 1;
    }
}
