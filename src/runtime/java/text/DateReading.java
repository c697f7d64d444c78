package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import mjc.runtime.time.TimeText;
import mjc.runtime.time.ZoneNames;

/** One attempt of a SimpleDateFormat to read a date. It gathers the fields, and then sets them in its calendar. */
final class DateReading {
    private final String text;
    private final Calendar calendar;
    private final Locale locale;
    private final Date centuryStart;
    /** In the order read, since later fields overrule earlier ones. */
    private final Map<Integer, Integer> fields = new LinkedHashMap<Integer, Integer>();
    private boolean hasShortYear;
    private boolean hasWeekYear;
    /** The position reached; after a failure, that of the fault. */
    int position;

    DateReading(String text, int position, Calendar calendar, Locale locale, Date centuryStart) {
        this.text = text;
        this.position = position;
        this.calendar = calendar;
        this.locale = locale;
        this.centuryStart = centuryStart;
    }

    /** Null if the text does not fit. */
    Date read(List<DatePiece> pieces) {
        for (int index = 0; index < pieces.size(); index++) {
            DatePiece piece = pieces.get(index);
            boolean touchesNumber = index + 1 < pieces.size() && pieces.get(index + 1).isNumber();
            if (!(piece.letter() == 0 ? skip(piece.text()) : field(piece, touchesNumber))) {
                return null;
            }
        }
        try {
            return hasShortYear ? inCentury() : date();
        } catch (IllegalArgumentException impossible) {
            return null;
        }
    }

    private Date inCentury() {
        calendar.setTime(centuryStart);
        int firstYear = calendar.get(Calendar.YEAR);
        int year = firstYear + Math.floorMod(fields.get(Calendar.YEAR) - firstYear, 100);
        fields.put(Calendar.YEAR, year);
        if (date().before(centuryStart)) {
            fields.put(Calendar.YEAR, year + 100);
        }
        return date();
    }

    private Date date() {
        calendar.clear();
        fields.forEach(calendar::set);
        if (hasWeekYear) {
            calendar.setWeekDate(fields.get(Calendar.YEAR), fields.getOrDefault(Calendar.WEEK_OF_YEAR, 1),
                    fields.getOrDefault(Calendar.DAY_OF_WEEK, calendar.getFirstDayOfWeek()));
        }
        return calendar.getTime();
    }

    private boolean field(DatePiece piece, boolean touchesNumber) {
        while (text.startsWith(" ", position) || text.startsWith("\t", position)) {
            position++;
        }
        return piece.isNumber() ? number(piece, touchesNumber) : piece.isName() ? name(piece.field()) : zone(piece);
    }

    /** The number of letters counts only where another number follows at once. */
    private boolean number(DatePiece piece, boolean touchesNumber) {
        int start = position + (text.startsWith("-", position) ? 1 : 0);
        int end = Math.min(TimeText.endOfDigits(text, start), touchesNumber ? position + piece.count() : start + 18);
        if (end <= start || touchesNumber && position + piece.count() > text.length()) {
            return false;
        }
        int value = (int) Long.parseLong(text, position, end, 10);
        if (piece.field() == Calendar.YEAR) {
            hasShortYear = piece.count() <= 2 && start == position && end - start == 2;
            hasWeekYear = piece.letter() == 'Y';
        }
        int top = piece.letter() == 'h' ? 12 : piece.letter() == 'k' ? 24 : piece.letter() == 'u' ? 7 : 0;
        position = end;
        if (top > 0 && !calendar.isLenient() && (value < 1 || value > top)) {
            return false;
        }
        return put(piece.field(), piece.field() == Calendar.MONTH ? value - 1 : piece.letter() == 'u'
                ? value % 7 + 1 : value == top ? 0 : value);
    }

    /** The longest name that fits, of any size and in any case. */
    private boolean name(int field) {
        Map<String, Integer> values = calendar.getDisplayNames(field, Calendar.ALL_STYLES, locale);
        String best = "";
        for (String name : values.keySet()) {
            if (name.length() > best.length() && text.regionMatches(true, position, name, 0, name.length())) {
                best = name;
            }
        }
        position += best.length();
        return !best.isEmpty() && put(field, values.get(best));
    }

    private boolean zone(DatePiece piece) {
        if (piece.letter() == 'X') {
            return skip("Z") ? putOffset(0, 0) : offset(piece.count() == 3 ? ":" : "", piece.count() > 1);
        }
        if (TimeText.signAt(text, position) != 0) {
            return offset("", true);
        }
        if (text.regionMatches(true, position, "GMT", 0, 3)) {
            position += 3;
            return TimeText.signAt(text, position) == 0 ? putOffset(0, 0) : offset(":", true);
        }
        return namedZone();
    }

    /** As in Java, the format then keeps that zone. Its own zone goes first, where several have the name. */
    private boolean namedZone() {
        ZoneNames.Match match = ZoneNames.find(text, position, true);
        if (match == null) {
            return false;
        }
        String own = calendar.getTimeZone().getDisplayName(match.isSummer(), TimeZone.SHORT, Locale.US);
        if (!own.equalsIgnoreCase(text.substring(position, match.end()))) {
            calendar.setTimeZone(TimeZone.getTimeZone(match.id()));
        }
        position = match.end();
        return put(Calendar.DST_OFFSET, match.isSummer()
                ? Math.max(calendar.getTimeZone().getDSTSavings(), 3_600_000) : 0);
    }

    private boolean offset(String separator, boolean hasMinutes) {
        int sign = TimeText.signAt(text, position);
        int hourDigits = !separator.isEmpty() && text.startsWith(separator, position + 2) ? 1 : 2;
        int end = position + 1 + hourDigits;
        if (sign == 0 || TimeText.endOfDigits(text, position + 1) < end) {
            return false;
        }
        int hours = Integer.parseInt(text, position + 1, end, 10);
        int minutes = !hasMinutes ? 0 : text.startsWith(separator, end)
                ? TimeText.twoAt(text, end + separator.length()) : -1;
        position = end + (hasMinutes && minutes >= 0 ? separator.length() + 2 : 0);
        return hours < 24 && minutes >= 0 && minutes < 60 && putOffset(sign * hours, sign * minutes);
    }

    private boolean putOffset(int hours, int minutes) {
        return put(Calendar.ZONE_OFFSET, (60 * hours + minutes) * 60_000) && put(Calendar.DST_OFFSET, 0);
    }

    private boolean put(int field, int value) {
        fields.remove(field);
        fields.put(field, value);
        return true;
    }

    private boolean skip(String expected) {
        boolean isThere = text.startsWith(expected, position);
        position += isThere ? expected.length() : 0;
        return isThere;
    }
}
