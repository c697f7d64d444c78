package java.time.format;

import static java.time.temporal.ChronoField.*;

import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.function.Function;
import mjc.runtime.time.PatternPieces;

/** What the letters of a pattern stand for, such as MMM for the short name of the month. */
record PatternLetters(DateTimeFormatterBuilder builder, char letter, int count) {
    private static final int CENTURY = 2000;

    static void append(String pattern, DateTimeFormatterBuilder builder) {
        for (PatternPieces piece = new PatternPieces(pattern); piece.advance(); ) {
            if (piece.letter == 'p') {
                builder.padNext(piece.count);
                if (!piece.advance() || piece.letter == 0) {
                    throw new IllegalArgumentException("Pad letter 'p' must be followed by valid pad pattern: "
                            + pattern);
                }
            }
            if (piece.letter != 0) {
                new PatternLetters(builder, piece.letter, piece.count).append();
            } else if (piece.text == null) {
                throw new IllegalArgumentException("Pattern ends with an incomplete string literal: " + pattern);
            } else if (piece.isQuoted) {
                builder.appendLiteral(piece.text);
            } else {
                appendMark(piece.text, builder);
            }
        }
    }

    private static void appendMark(String mark, DateTimeFormatterBuilder builder) {
        if (mark.equals("]") && !builder.isInOptional()) {
            throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
        }
        switch (mark) {
            case "[" -> builder.optionalStart();
            case "]" -> builder.optionalEnd();
            case "{", "}", "#" -> throw new IllegalArgumentException("Pattern includes reserved character: '" + mark
                    + "'");
            default -> builder.appendLiteral(mark);
        }
    }

    private void append() {
        switch (letter) {
            case 'G' -> name(ERA, false);
            case 'u' -> year(locale -> YEAR);
            case 'y' -> year(locale -> YEAR_OF_ERA);
            case 'Y' -> year(locale -> WeekFields.of(locale).weekBasedYear());
            case 'Q', 'q' -> numberOrName(IsoFields.QUARTER_OF_YEAR, letter == 'q');
            case 'M', 'L' -> numberOrName(MONTH_OF_YEAR, letter == 'L');
            case 'w' -> week(locale -> WeekFields.of(locale).weekOfWeekBasedYear(), 2);
            case 'W' -> week(locale -> WeekFields.of(locale).weekOfMonth(), 1);
            case 'D' -> builder.appendValue(DAY_OF_YEAR, atMost(3), count == 1 ? NumberPart.LONGEST : 3, count == 1
                    ? SignStyle.NORMAL : SignStyle.NOT_NEGATIVE);
            case 'd' -> number(DAY_OF_MONTH, 2);
            case 'F' -> number(ALIGNED_DAY_OF_WEEK_IN_MONTH, 1);
            case 'E' -> name(DAY_OF_WEEK, false);
            case 'e', 'c' -> localWeekday();
            case 'a' -> builder.appendText(AMPM_OF_DAY, styleOf(atMost(1)));
            case 'h' -> number(CLOCK_HOUR_OF_AMPM, 2);
            case 'K' -> number(HOUR_OF_AMPM, 2);
            case 'k' -> number(CLOCK_HOUR_OF_DAY, 2);
            case 'H' -> number(HOUR_OF_DAY, 2);
            case 'm' -> number(MINUTE_OF_HOUR, 2);
            case 's' -> number(SECOND_OF_MINUTE, 2);
            case 'S' -> builder.appendFraction(NANO_OF_SECOND, count, count, false);
            case 'A' -> builder.appendValue(MILLI_OF_DAY, count, NumberPart.LONGEST, SignStyle.NOT_NEGATIVE);
            case 'n' -> builder.appendValue(NANO_OF_SECOND, count, NumberPart.LONGEST, SignStyle.NOT_NEGATIVE);
            case 'N' -> builder.appendValue(NANO_OF_DAY, count, NumberPart.LONGEST, SignStyle.NOT_NEGATIVE);
            case 'z' -> builder.appendZoneText(styleOf(atMost(4)));
            case 'V', 'O', 'X', 'x', 'Z' -> zoneOrOffset();
            case 'B', 'g', 'v' -> throw new UnsupportedOperationException("not supported: the pattern letter "
                    + letter);
            default -> throw new IllegalArgumentException("Unknown pattern letter: " + letter);
        }
    }

    private void zoneOrOffset() {
        if (letter == 'V') {
            require(count == 2, "Pattern letter count must be 2: ");
            builder.appendZoneId();
        } else if (letter == 'O' || letter == 'Z' && count == 4) {
            require(count == 1 || count == 4, "Pattern letter count must be 1 or 4: ");
            builder.appendLocalizedOffset(styleOf(count));
        } else {
            String pattern = "+HHmm +HHMM +HH:MM +HHMMss +HH:MM:ss".split(" ")[letter == 'Z' && count < 4
                    ? 1 : atMost(5) - 1];
            boolean hasZ = letter == 'X' || letter == 'Z' && count == 5;
            builder.appendOffset(pattern, hasZ ? "Z" : count == 1 && letter == 'x' ? "+00" : pattern.contains(":")
                    ? "+00:00" : "+0000");
        }
    }

    private void year(Function<Locale, TemporalField> field) {
        builder.add(count == 2 ? new NumberPart(field, 2, 2, SignStyle.NOT_NEGATIVE, CENTURY)
                : new NumberPart(field, count, NumberPart.LONGEST, count < 4
                        ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD, null));
    }

    private void week(Function<Locale, TemporalField> field, int digits) {
        builder.add(new NumberPart(field, atMost(digits), digits, SignStyle.NOT_NEGATIVE, null));
    }

    private void localWeekday() {
        if (count == 2 && letter == 'c') {
            throw new IllegalArgumentException("Invalid pattern \"cc\"");
        }
        if (count <= 2) {
            week(locale -> WeekFields.of(locale).dayOfWeek(), count);
        } else {
            name(DAY_OF_WEEK, letter == 'c');
        }
    }

    private void number(TemporalField field, int mostLetters) {
        if (atMost(mostLetters) == 1) {
            builder.appendValue(field);
        } else {
            builder.appendValue(field, count);
        }
    }

    private void numberOrName(TemporalField field, boolean standsAlone) {
        if (count <= 2) {
            number(field, 2);
        } else {
            name(field, standsAlone);
        }
    }

    private void name(TemporalField field, boolean standsAlone) {
        TextStyle style = styleOf(atMost(5));
        builder.appendText(field, standsAlone ? style.asStandalone() : style);
    }

    private static TextStyle styleOf(int letters) {
        return letters < 4 ? TextStyle.SHORT : letters == 4 ? TextStyle.FULL : TextStyle.NARROW;
    }

    private int atMost(int letters) {
        require(count <= letters, "Too many pattern letters: ");
        return count;
    }

    private void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint + letter);
        }
    }
}
