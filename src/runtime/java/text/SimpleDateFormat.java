package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import mjc.runtime.time.DateNames;
import mjc.runtime.time.TimeText;

/** Writes and reads dates by a pattern such as {@code "yyyy-MM-dd HH:mm"}. */
public class SimpleDateFormat extends DateFormat {
    private final Locale locale;
    private String pattern;
    private List<DatePiece> pieces;
    /** A year of two digits is read as within a century from here. */
    private Date centuryStart;

    public SimpleDateFormat() {
        this(DateNames.of(Locale.getDefault()).pattern(SHORT, SHORT));
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, Locale.getDefault());
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        super(locale);
        this.locale = locale;
        this.pattern = pattern;
        pieces = DatePiece.allOf(pattern);
        calendar.add(Calendar.YEAR, -80);
        centuryStart = calendar.getTime();
    }

    public void applyPattern(String pattern) {
        pieces = DatePiece.allOf(pattern);
        this.pattern = pattern;
    }

    public String toPattern() {
        return pattern;
    }

    public DateFormatSymbols getDateFormatSymbols() {
        return new DateFormatSymbols(locale);
    }

    public Date get2DigitYearStart() {
        return (Date) centuryStart.clone();
    }

    public void set2DigitYearStart(Date start) {
        centuryStart = new Date(start.getTime());
    }

    public Date parse(String text, ParsePosition position) {
        DateReading reading = new DateReading(text, position.getIndex(), calendar, locale, centuryStart);
        Date date = reading.read(pieces);
        if (date == null) {
            position.setErrorIndex(reading.position);
        } else {
            position.setIndex(reading.position);
        }
        return date;
    }

    public boolean equals(Object other) {
        return other instanceof SimpleDateFormat that && pattern.equals(that.pattern) && locale.equals(that.locale)
                && isLenient() == that.isLenient() && getTimeZone().equals(that.getTimeZone());
    }

    public int hashCode() {
        return pattern.hashCode();
    }

    String textOfCalendar() {
        StringBuilder text = new StringBuilder();
        for (DatePiece piece : pieces) {
            text.append(piece.letter() == 0 ? piece.text() : piece.isNumber() ? number(piece) : piece.isName()
                    ? name(piece) : zone(piece));
        }
        return text.toString();
    }

    private String number(DatePiece piece) {
        int value = piece.letter() == 'Y' ? calendar.getWeekYear() : calendar.get(piece.field());
        return TimeText.padded(switch (piece.letter()) {
            case 'y', 'Y' -> piece.count() == 2 ? value % 100 : value;
            case 'M', 'L' -> value + 1;
            case 'u' -> value == Calendar.SUNDAY ? 7 : value - 1;
            case 'h' -> value == 0 ? 12 : value;
            case 'k' -> value == 0 ? 24 : value;
            default -> value;
        }, piece.count());
    }

    /** A month that is the pattern's only field stands alone too. */
    private String name(DatePiece piece) {
        boolean isLong = piece.count() > 3 && piece.letter() != 'G';
        boolean standsAlone = piece.letter() == 'L'
                || piece.letter() == 'M' && pieces.stream().filter(other -> other.letter() != 0).count() == 1;
        int style = isLong ? Calendar.LONG : standsAlone ? Calendar.SHORT_STANDALONE : Calendar.SHORT;
        return calendar.getDisplayName(piece.field(), style, locale);
    }

    private String zone(DatePiece piece) {
        int saving = calendar.get(Calendar.DST_OFFSET);
        int offset = (calendar.get(Calendar.ZONE_OFFSET) + saving) / 1_000;
        return switch (piece.letter()) {
            case 'z' -> getTimeZone().getDisplayName(saving != 0, piece.count() > 3
                    ? TimeZone.LONG : TimeZone.SHORT, locale);
            case 'Z' -> TimeText.offset(offset, "", 2);
            default -> offset == 0 ? "Z" : TimeText.offset(offset, piece.count() == 3
                    ? ":" : "", Math.min(piece.count(), 2));
        };
    }
}
