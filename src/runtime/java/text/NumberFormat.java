package java.text;

import java.math.RoundingMode;
import java.util.Locale;

/** Writes and reads numbers in the manner of a locale. Every instance is a DecimalFormat. */
public abstract class NumberFormat extends Format {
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
        return of(NumberLayouts.percentPattern(locale), locale);
    }

    public static final NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(Locale.getDefault());
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        return of(NumberLayouts.moneyPattern(locale), locale);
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

    final String textOf(Object number) {
        if (!(number instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        return write((Number) number);
    }

    public Number parse(String text) throws ParseException {
        Number number = parse(text, new ParsePosition(0));
        if (number == null) {
            throw new ParseException("Unparseable number: \"" + text + "\"", 0);
        }
        return number;
    }

    abstract String write(Number number);

    /** Returns null if there is no number at the position. */
    public abstract Number parse(String text, ParsePosition position);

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
}
