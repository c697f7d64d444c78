package mjc.runtime.time;

/** The numbers that dates, times and offsets are written with. */
public final class TimeText {
    private TimeText() {}

    /** With zeros in front, after any sign. */
    public static String padded(long value, int width) {
        String digits = Long.toString(Math.abs(value));
        return (value < 0 ? "-" : "") + "0".repeat(Math.max(width - digits.length(), 0)) + digits;
    }

    public static String two(long value) {
        return padded(value, 2);
    }

    /** Nothing for zero; otherwise a point and 3, 6 or 9 digits. */
    public static String fraction(int nanos) {
        return nanos == 0 ? "" : "." + padded(nanos, 9).substring(0, nanos % 1_000_000 == 0 ? 3 : nanos % 1_000 == 0
                ? 6 : 9);
    }

    /** A sign and the first one, two or three of hours, minutes and seconds, as in +05:30. */
    public static String offset(int seconds, String separator, int parts) {
        int size = Math.abs(seconds);
        return (seconds < 0 ? "-" : "+") + two(size / 3600) + (parts > 1 ? separator + two(size / 60 % 60) : "")
                + (parts > 2 ? separator + two(size % 60) : "");
    }

    public static boolean isDigitAt(String text, int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    /** The end of the digits from an index on. */
    public static int endOfDigits(String text, int index) {
        while (isDigitAt(text, index)) {
            index++;
        }
        return index;
    }

    /** The number of exactly two digits at an index, or -1. */
    public static int twoAt(String text, int index) {
        return isDigitAt(text, index) && isDigitAt(text, index + 1) ? Integer.parseInt(text, index, index + 2, 10) : -1;
    }

    /** 1 or -1 for a sign at an index, and otherwise 0. */
    public static int signAt(String text, int index) {
        return text.startsWith("+", index) ? 1 : text.startsWith("-", index) ? -1 : 0;
    }
}
