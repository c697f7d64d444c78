package java.time.format;

import java.time.temporal.ChronoField;
import mjc.runtime.time.TimeText;

/**
 * An offset from UTC, by a pattern such as +HH:MM:ss. Parts in small letters are shown only if they are not zero, and
 * a single H drops the hour's leading zero.
 */
record OffsetPart(String prefix, String pattern, String zero) implements Part {
    static final String PATTERNS =
            " +HH +HHmm +HH:mm +HHMM +HH:MM +HHMMss +HH:MM:ss +HHMMSS +HH:MM:SS +HHmmss +HH:mm:ss ";

    static OffsetPart ofId() {
        return new OffsetPart("", "+HH:MM:ss", "Z");
    }

    public boolean write(Writing out) {
        Long offset = out.get(ChronoField.OFFSET_SECONDS);
        if (offset == null) {
            return false;
        }
        int unit = count("Ss") > 0 ? 1 : count("Mm") > 0 ? 60 : 3_600;
        int shown = (int) (offset / unit * unit);
        int parts = Math.max(1 + count("MS"), shown % 60 != 0 ? 3 : shown % 3_600 != 0 ? 2 : 1);
        String text = TimeText.offset(shown, separator(), parts);
        boolean dropsZero = !pattern.contains("HH") && text.charAt(1) == '0';
        return out.add(prefix + (shown == 0 ? zero : dropsZero ? text.charAt(0) + text.substring(2) : text));
    }

    public boolean read(Reading in) {
        int start = in.position;
        if (!in.skip(prefix)) {
            return false;
        }
        int sign = TimeText.signAt(in.text, in.position);
        int end = in.position + 1;
        int hourDigits = pattern.contains("HH") || TimeText.twoAt(in.text, end) >= 0 ? 2 : 1;
        if (sign == 0 || TimeText.endOfDigits(in.text, end) < end + hourDigits || TimeText.twoAt(in.text, end) > 23) {
            return in.skip(zero) && in.accept(ChronoField.OFFSET_SECONDS, 0, in.position);
        }
        int seconds = 3_600 * Integer.parseInt(in.text, end, end += hourDigits, 10);
        String separator = in.isLenient && pattern.equals("+HH") && in.text.startsWith(":", end) ? ":" : separator();
        int parts = 0;
        for (int unit = 60; parts < (in.isLenient ? 2 : count("MmSs")); unit = 1, parts++) {
            int part = in.text.startsWith(separator, end) ? TimeText.twoAt(in.text, end + separator.length()) : -1;
            if (part < 0 || part > 59) {
                break;
            }
            seconds += unit * part;
            end += separator.length() + 2;
        }
        in.position = start;
        return (parts >= count("MS") || in.isLenient) && in.accept(ChronoField.OFFSET_SECONDS, sign * seconds, end);
    }

    public String toString() {
        return "Offset(" + prefix + pattern + ",'" + zero + "')";
    }

    private String separator() {
        return pattern.contains(":") ? ":" : "";
    }

    /** How many of the letters are in the pattern. */
    private int count(String letters) {
        int count = 0;
        for (char letter : letters.toCharArray()) {
            count += pattern.indexOf(letter) >= 0 ? 1 : 0;
        }
        return count;
    }
}
