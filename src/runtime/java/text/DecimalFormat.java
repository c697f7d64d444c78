package java.text;

import mjc.runtime.DecimalDigits;

/** Writes and reads numbers by a pattern such as {@code "#,##0.00"}. */
public class DecimalFormat extends NumberFormat {
    private static final char INFINITY = 0x221E;
    /** Enough for every digit of the least double. */
    private static final int MOST_FRACTION_DIGITS = 340;

    private DecimalFormatSymbols symbols;
    private String positivePrefix;
    private String positiveSuffix;
    private String negativePrefix;
    private String negativeSuffix;
    private int multiplier;
    private int groupSize;
    /** Zero unless the notation is scientific. */
    private int exponentDigits;
    private boolean alwaysShowsPoint;

    public DecimalFormat() {
        this("#,##0.###");
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = symbols.copy();
        applyPattern(pattern);
    }

    public void applyPattern(String text) {
        if (text.isEmpty()) {
            applyPattern("#,###");
            maximumFractionDigits = MOST_FRACTION_DIGITS;
            return;
        }
        DecimalPattern pattern = new DecimalPattern(text, 0, symbols);
        boolean hasNegative = pattern.end + 1 < text.length();
        DecimalPattern negative =
                hasNegative ? new DecimalPattern(text, pattern.end + 1, symbols) : pattern;
        positivePrefix = pattern.prefix;
        positiveSuffix = pattern.suffix;
        boolean needsMinus = negative.prefix.equals(positivePrefix) && negative.suffix.equals(positiveSuffix);
        negativePrefix = needsMinus ? NumberLayouts.minus(symbols.getLocale()) + positivePrefix : negative.prefix;
        negativeSuffix = negative.suffix;
        multiplier = pattern.multiplier;
        groupSize = pattern.groupSize;
        isGroupingUsed = groupSize > 0;
        exponentDigits = pattern.exponentDigits;
        minimumIntegerDigits = pattern.requiredIntegerDigits;
        int integerDigits = minimumIntegerDigits + pattern.optionalIntegerDigits;
        maximumIntegerDigits = exponentDigits > 0 ? integerDigits : Integer.MAX_VALUE;
        minimumFractionDigits = pattern.requiredFractionDigits;
        maximumFractionDigits = minimumFractionDigits + pattern.optionalFractionDigits;
        alwaysShowsPoint = pattern.hasPoint && (integerDigits == 0 || maximumFractionDigits == 0);
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return symbols.copy();
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols newSymbols) {
        symbols = newSymbols.copy();
    }

    public String getPositivePrefix() {
        return positivePrefix;
    }

    public void setPositivePrefix(String prefix) {
        positivePrefix = prefix;
    }

    public String getPositiveSuffix() {
        return positiveSuffix;
    }

    public void setPositiveSuffix(String suffix) {
        positiveSuffix = suffix;
    }

    public String getNegativePrefix() {
        return negativePrefix;
    }

    public void setNegativePrefix(String prefix) {
        negativePrefix = prefix;
    }

    public String getNegativeSuffix() {
        return negativeSuffix;
    }

    public void setNegativeSuffix(String suffix) {
        negativeSuffix = suffix;
    }

    public int getGroupingSize() {
        return groupSize;
    }

    public void setGroupingSize(int size) {
        groupSize = size;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return alwaysShowsPoint;
    }

    public void setDecimalSeparatorAlwaysShown(boolean isShown) {
        alwaysShowsPoint = isShown;
    }

    String write(Number number) {
        boolean isBinary = number instanceof Double || number instanceof Float;
        double source = isBinary ? number.doubleValue() * multiplier : Double.NaN;
        if (isBinary && Double.isNaN(source)) {
            return "NaN";
        }
        String plain = isBinary ? Double.toString(source) : number.toString();
        boolean isNegative = plain.startsWith("-");
        StringBuilder text = new StringBuilder(isNegative ? negativePrefix : positivePrefix);
        if (Double.isInfinite(source)) {
            text.append(INFINITY);
        } else {
            DecimalDigits digits = new DecimalDigits(plain);
            digits.movePoint(isBinary ? 0 : Integer.toString(multiplier).length() - 1);
            int kept = maximumFractionDigits + (exponentDigits > 0 ? maximumIntegerDigits : digits.point());
            DecimalRounding.round(digits, kept, roundingMode, isNegative, source);
            if (exponentDigits > 0) {
                appendScientific(text, digits);
            } else {
                appendFixed(text, digits);
            }
        }
        return text.append(isNegative ? negativeSuffix : positiveSuffix).toString();
    }

    private void appendFixed(StringBuilder text, DecimalDigits digits) {
        int point = digits.point();
        int end = Math.max(digits.count(), point + minimumFractionDigits);
        int integerDigits = Math.min(Math.max(point, minimumIntegerDigits), maximumIntegerDigits);
        int start = point - (integerDigits == 0 && end == point ? 1 : integerDigits);
        digits.appendTo(text, start, point, isGroupingUsed ? groupSize : 0, symbols.getGroupingSeparator());
        appendFraction(text, digits, point, end);
    }

    /** With optional integer digits, the exponent is a multiple of their greatest number, as engineers like it. */
    private void appendScientific(StringBuilder text, DecimalDigits digits) {
        boolean isEngineering = maximumIntegerDigits > 1 && maximumIntegerDigits > minimumIntegerDigits;
        int integerDigits = minimumIntegerDigits;
        if (isEngineering) {
            integerDigits = digits.count() == 0 ? 1 : Math.floorMod(digits.point() - 1, maximumIntegerDigits) + 1;
        }
        int exponent = digits.count() == 0 ? 0 : digits.point() - integerDigits;
        digits.appendTo(text, 0, integerDigits, 0, ' ');
        appendFraction(text, digits, integerDigits,
                Math.max(digits.count(), minimumIntegerDigits + minimumFractionDigits));
        String magnitude = Integer.toString(Math.abs(exponent));
        text.append(exponent < 0 ? "E-" : "E").append("0".repeat(Math.max(exponentDigits - magnitude.length(), 0)));
        text.append(magnitude);
    }

    private void appendFraction(StringBuilder text, DecimalDigits digits, int start, int end) {
        if (end > start || alwaysShowsPoint) {
            text.append(symbols.getDecimalSeparator());
        }
        digits.appendTo(text, start, end, 0, ' ');
    }

    public Number parse(String whole, ParsePosition position) {
        String text = whole.substring(position.getIndex());
        DecimalReading positive = new DecimalReading(this, text, positivePrefix, positiveSuffix);
        DecimalReading negative = new DecimalReading(this, text, negativePrefix, negativeSuffix);
        boolean isNegative = negative.end > positive.end;
        int end = Math.max(negative.end, positive.end);
        if (end < 0) {
            position.setErrorIndex(position.getIndex());
        } else {
            position.setIndex(position.getIndex() + end);
        }
        return (isNegative ? negative : positive).value(isNegative, multiplier);
    }
}
