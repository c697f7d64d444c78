package java.time;

import java.time.format.DateTimeParseException;
import java.util.function.Supplier;
import mjc.runtime.time.TimeText;

/** The texts of ISO 8601 for a Period or a Duration: a P, then numbers that each end in the letter of their unit. */
final class AmountText {
    final boolean isNegated;

    private final CharSequence original;
    private final String type;
    private final String text;
    private int position;
    /** Whether a number must still come, as after the P and the T. */
    private boolean needsNumber = true;

    AmountText(CharSequence original, String type) {
        this.original = original;
        this.type = type;
        text = original.toString().toUpperCase().replace(',', '.');
        isNegated = text.startsWith("-");
        position = afterSign(0);
    }

    /** Nothing for zero. */
    static String part(long number, char letter) {
        return number == 0 ? "" : "" + number + letter;
    }

    /** Runs what reads the parts, and checks that this was all. */
    <T> T read(Supplier<T> parts) {
        try {
            T amount = skip("P") ? parts.get() : null;
            if (needsNumber || position < text.length()) {
                throw refusal(null);
            }
            return amount;
        } catch (ArithmeticException | NumberFormatException overflow) {
            throw refusal(overflow);
        }
    }

    boolean startsTime() {
        boolean isThere = skip("T");
        needsNumber |= isThere;
        return isThere;
    }

    /** Zero if the next part is not of this unit. */
    long number(char letter) {
        int start = position;
        int end = TimeText.endOfDigits(text, afterSign(start));
        if (end == afterSign(start) || !text.startsWith("" + letter, end)) {
            return 0;
        }
        position = end + 1;
        needsNumber = false;
        return Long.parseLong(text, start, end, 10);
    }

    Duration seconds() {
        int start = position;
        long whole = number('.');
        if (position == start) {
            return Duration.ofSeconds(number('S'));
        }
        String digits = text.substring(position, TimeText.endOfDigits(text, position));
        position += digits.length();
        if (digits.length() > 9 || !skip("S")) {
            throw refusal(null);
        }
        int nanos = Integer.parseInt(digits + "0".repeat(9 - digits.length()));
        return Duration.ofSeconds(whole, text.startsWith("-", start) ? -nanos : nanos);
    }

    private int afterSign(int index) {
        return index + Math.abs(TimeText.signAt(text, index));
    }

    private boolean skip(String letter) {
        boolean isNext = text.startsWith(letter, position);
        position += isNext ? 1 : 0;
        return isNext;
    }

    private DateTimeParseException refusal(Throwable cause) {
        return new DateTimeParseException("Text cannot be parsed to a " + type, original, 0, cause);
    }
}
