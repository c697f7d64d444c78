package java.text;

import java.io.Serializable;
import java.math.RoundingMode;
import java.util.Locale;
import mjc.runtime.Machine;

/** Writes and reads numbers in the manner of a locale. Every instance is a DecimalFormat. */
public abstract class NumberFormat implements Cloneable, Serializable {
    int minimumIntegerDigits;
    int maximumIntegerDigits;
    int minimumFractionDigits;
    int maximumFractionDigits;
    boolean isGroupingUsed;
    boolean isParseIntegerOnly;
    RoundingMode roundingMode = RoundingMode.HALF_EVEN;

    NumberFormat() {}

    public static final NumberFormat getInstance() {
        return getNumberInstance();
    }

    public static NumberFormat getInstance(Locale locale) {
        return getNumberInstance(locale);
    }

    public static final NumberFormat getNumberInstance() {
        return getNumberInstance(Locale.getDefault());
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return of("#,##0.###", locale);
    }

    public static final NumberFormat getIntegerInstance() {
        return getIntegerInstance(Locale.getDefault());
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = of("#,##0", locale);
        format.isParseIntegerOnly = true;
        return format;
    }

    public static final NumberFormat getPercentInstance() {
        return getPercentInstance(Locale.getDefault());
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        return of(switch (locale.getLanguage()) {
            case "de", "es", "fr" -> "#,##0\u00A0%";
            default -> "#,##0%";
        }, locale);
    }

    public static final NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(Locale.getDefault());
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        return of(switch (locale.getLanguage()) {
            case "de", "es", "fr", "it" -> "#,##0.00\u00A0\u00A4";
            case "nl" -> "\u00A4\u00A0#,##0.00;\u00A4\u00A0-#,##0.00";
            case "pt", "" -> "\u00A4\u00A0#,##0.00";
            default -> "\u00A4#,##0.00";
        }, locale);
    }

    private static NumberFormat of(String pattern, Locale locale) {
        return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    }

    public final String format(long number) {
        return write(Long.valueOf(number));
    }

    public final String format(double number) {
        return write(Double.valueOf(number));
    }

    public final String format(Object number) {
        if (!(number instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        return write((Number) number);
    }

    public Number parse(String text) throws ParseException {
        Number number = read(text);
        if (number == null) {
            throw new ParseException("Unparseable number: \"" + text + "\"", 0);
        }
        return number;
    }

    abstract String write(Number number);

    /** Returns null if the text does not start with a number. */
    abstract Number read(String text);

    public int getMinimumIntegerDigits() {
        return minimumIntegerDigits;
    }

    public void setMinimumIntegerDigits(int count) {
        minimumIntegerDigits = Math.max(count, 0);
        maximumIntegerDigits = Math.max(maximumIntegerDigits, count);
    }

    public int getMaximumIntegerDigits() {
        return maximumIntegerDigits;
    }

    public void setMaximumIntegerDigits(int count) {
        maximumIntegerDigits = Math.max(count, 0);
        minimumIntegerDigits = Math.min(minimumIntegerDigits, maximumIntegerDigits);
    }

    public int getMinimumFractionDigits() {
        return minimumFractionDigits;
    }

    public void setMinimumFractionDigits(int count) {
        minimumFractionDigits = Math.max(count, 0);
        maximumFractionDigits = Math.max(maximumFractionDigits, count);
    }

    public int getMaximumFractionDigits() {
        return maximumFractionDigits;
    }

    public void setMaximumFractionDigits(int count) {
        maximumFractionDigits = Math.max(count, 0);
        minimumFractionDigits = Math.min(minimumFractionDigits, maximumFractionDigits);
    }

    public boolean isGroupingUsed() {
        return isGroupingUsed;
    }

    public void setGroupingUsed(boolean isUsed) {
        isGroupingUsed = isUsed;
    }

    public boolean isParseIntegerOnly() {
        return isParseIntegerOnly;
    }

    public void setParseIntegerOnly(boolean isIntegerOnly) {
        isParseIntegerOnly = isIntegerOnly;
    }

    public RoundingMode getRoundingMode() {
        return roundingMode;
    }

    public void setRoundingMode(RoundingMode mode) {
        roundingMode = mode;
    }

    public Object clone() {
        return Machine.copyOf(this);
    }
}
