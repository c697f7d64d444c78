package java.time.format;

import java.time.ZoneId;
import java.time.temporal.TemporalField;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The state of parsing one text. */
final class Reading {
    /** A padded part sees only the start of the whole. */
    String text;
    final Locale locale;
    int position;
    Map<TemporalField, Long> fields = new LinkedHashMap<TemporalField, Long>();
    ZoneId zone;
    boolean ignoresCase;
    boolean isLenient;
    /** For a number: the digits that those just after it need, and whether one came just before. */
    int reservedDigits;
    boolean followsNumber;

    Reading(String text, int position, Locale locale) {
        this.text = text;
        this.position = position;
        this.locale = locale;
    }

    boolean sees(String expected) {
        return text.regionMatches(ignoresCase, position, expected, 0, expected.length());
    }

    boolean skip(String expected) {
        boolean isThere = sees(expected);
        position += isThere ? expected.length() : 0;
        return isThere;
    }

    /** Takes a value whose text ends at the given index, unless the field has had another. */
    boolean accept(TemporalField field, long value, int end) {
        Long earlier = fields.put(field, value);
        boolean agrees = earlier == null || earlier == value;
        position = agrees ? end : position;
        return agrees;
    }
}
