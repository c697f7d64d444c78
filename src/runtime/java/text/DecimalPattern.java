package java.text;

/** One half of a DecimalFormat's pattern, parsed: {@code prefix digits suffix}, up to a semicolon or the end. */
final class DecimalPattern {
    private static final String NUMERIC = "#0,.";
    private static final char PER_MILLE = 0x2030;
    private static final char CURRENCY = 0xA4;

    private final String pattern;
    private final DecimalFormatSymbols symbols;
    /** Where parsing has got to, and afterwards the end of this half. */
    int end;

    final String prefix;
    final String suffix;
    int multiplier = 1;
    int optionalIntegerDigits;
    int requiredIntegerDigits;
    int requiredFractionDigits;
    int optionalFractionDigits;
    int exponentDigits;
    int groupSize;
    boolean hasPoint;

    DecimalPattern(String pattern, int start, DecimalFormatSymbols symbols) {
        this.pattern = pattern;
        this.symbols = symbols;
        end = start;
        prefix = affix(true);
        digits();
        suffix = affix(false);
    }

    private String affix(boolean isPrefix) {
        StringBuilder text = new StringBuilder();
        boolean isQuoted = false;
        for (; end < pattern.length(); end++) {
            char unit = pattern.charAt(end);
            if (pattern.startsWith("''", end)) {
                text.append(pattern.charAt(++end));
            } else if (unit == '\'') {
                isQuoted = !isQuoted;
            } else if (isQuoted) {
                text.append(unit);
            } else if (unit == ';' || isPrefix && NUMERIC.indexOf(unit) >= 0) {
                break;
            } else if (NUMERIC.indexOf(unit) < 0) {
                multiplier = unit == '%' ? 100 : unit == PER_MILLE ? 1000 : multiplier;
                text.append(unit == CURRENCY ? symbols.getCurrencySymbol() : String.valueOf(unit));
            }
        }
        require(!isQuoted, "Malformed pattern");
        return text.toString();
    }

    private void digits() {
        int lastComma = -1;
        for (; isNext('#') || isNext('0') || isNext(','); end++) {
            require(!isNext('#') || requiredIntegerDigits == 0, "Malformed pattern");
            optionalIntegerDigits += isNext('#') ? 1 : 0;
            requiredIntegerDigits += isNext('0') ? 1 : 0;
            lastComma = isNext(',') ? end : lastComma;
        }
        groupSize = lastComma < 0 ? 0 : end - lastComma - 1;
        require(lastComma < 0 || groupSize > 0, "Malformed pattern");
        hasPoint = isNext('.');
        if (hasPoint) {
            end++;
            requiredFractionDigits = skipAll('0');
            optionalFractionDigits = skipAll('#');
            require(!isNext('.'), "Multiple decimal separators in pattern");
            require(!isNext('0') || requiredIntegerDigits + requiredFractionDigits == 0, "Unexpected '0' in pattern");
            require(!isNext('0') && !isNext(','), "Malformed pattern");
        }
        if (isNext('E')) {
            end++;
            exponentDigits = skipAll('0');
            require(exponentDigits > 0, "Malformed exponential pattern");
        }
        // Without any zero, the digit next to the point counts as one: "#.##" is "0.##", and ".##" is ".0#".
        if (hasPoint && requiredIntegerDigits + requiredFractionDigits == 0) {
            if (optionalIntegerDigits > 0) {
                optionalIntegerDigits--;
                requiredIntegerDigits++;
            } else if (optionalFractionDigits > 0) {
                optionalFractionDigits--;
                requiredFractionDigits++;
            }
        }
    }

    private boolean isNext(char unit) {
        return end < pattern.length() && pattern.charAt(end) == unit;
    }

    private int skipAll(char unit) {
        int start = end;
        while (isNext(unit)) {
            end++;
        }
        return end - start;
    }

    private void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint + " \"" + pattern + "\"");
        }
    }
}
