package java.time.format;

import static java.time.temporal.ChronoField.*;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Writes and reads dates and times. It is a row of parts; reading gives fields, which a ParsedValue then joins. */
public final class DateTimeFormatter {
    private static final String ANY_OFFSET = "[XXXXX]";
    private static final int LONGEST_QUOTED = 64;

    public static final DateTimeFormatter ISO_LOCAL_DATE = strict(year(new DateTimeFormatterBuilder(),
            YEAR).appendPattern("-MM-dd"));
    public static final DateTimeFormatter ISO_OFFSET_DATE = strict(after(ISO_LOCAL_DATE).appendOffsetId());
    public static final DateTimeFormatter ISO_DATE = strict(after(ISO_LOCAL_DATE).appendPattern(ANY_OFFSET));
    public static final DateTimeFormatter ISO_LOCAL_TIME = strict(new DateTimeFormatterBuilder()
            .appendPattern("HH:mm[:ss[").appendFraction(NANO_OF_SECOND, 0, FractionPart.LONGEST, true));
    public static final DateTimeFormatter ISO_OFFSET_TIME = strict(after(ISO_LOCAL_TIME).appendOffsetId());
    public static final DateTimeFormatter ISO_TIME = strict(after(ISO_LOCAL_TIME).appendPattern(ANY_OFFSET));
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME =
            strict(after(ISO_LOCAL_DATE).appendLiteral('T').append(ISO_LOCAL_TIME));
    public static final DateTimeFormatter ISO_OFFSET_DATE_TIME =
            strict(after(ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict());
    public static final DateTimeFormatter ISO_ZONED_DATE_TIME = strict(anyRegion(after(ISO_OFFSET_DATE_TIME)));
    public static final DateTimeFormatter ISO_DATE_TIME =
            strict(anyRegion(after(ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId()));
    public static final DateTimeFormatter ISO_ORDINAL_DATE =
            strict(year(caseless(), YEAR).appendPattern("-DDD" + ANY_OFFSET));
    public static final DateTimeFormatter ISO_WEEK_DATE = strict(year(caseless(), IsoFields.WEEK_BASED_YEAR)
            .appendLiteral("-W").appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
            .appendLiteral('-').appendValue(DAY_OF_WEEK, 1).appendPattern(ANY_OFFSET));
    public static final DateTimeFormatter ISO_INSTANT = strict(caseless().appendInstant());
    public static final DateTimeFormatter BASIC_ISO_DATE =
            strict(caseless().appendValue(YEAR, 4).appendPattern("MMdd[").parseLenient().appendPattern("XXXX"));
    public static final DateTimeFormatter RFC_1123_DATE_TIME = caseless().parseLenient()
            .appendPattern("[").appendText(DAY_OF_WEEK, english(DAY_OF_WEEK, "Mon Tue Wed Thu Fri Sat Sun"))
            .appendPattern(", ]d ")
            .appendText(MONTH_OF_YEAR, english(MONTH_OF_YEAR, "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"))
            .appendLiteral(' ').appendValue(YEAR, 4).appendPattern(" HH:mm[:ss] ")
            .appendOffset("+HHMM", "GMT").toFormatter();

    final Section parts;
    private final Locale locale;
    /** Null unless one was given. */
    private final ZoneId zone;
    private final ResolverStyle style;

    DateTimeFormatter(Section parts, Locale locale, ZoneId zone, ResolverStyle style) {
        this.parts = parts;
        this.locale = Objects.requireNonNull(locale, "locale");
        this.zone = zone;
        this.style = Objects.requireNonNull(style, "resolverStyle");
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return ofPattern(pattern, Locale.getDefault());
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
        return localized(style, null);
    }

    public static DateTimeFormatter ofLocalizedTime(FormatStyle style) {
        return localized(null, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
        return localized(style, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle date, FormatStyle time) {
        return localized(Objects.requireNonNull(date), Objects.requireNonNull(time));
    }

    public Locale getLocale() {
        return locale;
    }

    public ZoneId getZone() {
        return zone;
    }

    public ResolverStyle getResolverStyle() {
        return style;
    }

    public DateTimeFormatter withLocale(Locale locale) {
        return new DateTimeFormatter(parts, locale, zone, style);
    }

    public DateTimeFormatter localizedBy(Locale locale) {
        return withLocale(locale);
    }

    public DateTimeFormatter withZone(ZoneId zone) {
        return new DateTimeFormatter(parts, locale, zone, style);
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle style) {
        return new DateTimeFormatter(parts, locale, zone, style);
    }

    public String format(TemporalAccessor value) {
        Writing out = new Writing(Objects.requireNonNull(value, "temporal"), locale, zone);
        parts.write(out);
        return out.text.toString();
    }

    public void formatTo(TemporalAccessor value, Appendable target) {
        try {
            target.append(format(value));
        } catch (IOException failure) {
            throw new DateTimeException(failure.getMessage(), failure);
        }
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, (TemporalAccessor parsed) -> parsed);
    }

    public <T> T parse(CharSequence text, TemporalQuery<T> query) {
        Reading in = new Reading(Objects.requireNonNull(text, "text").toString(), 0, locale);
        boolean isRead = parts.read(in);
        if (!isRead || in.position < text.length()) {
            throw refusal(in.text, (isRead ? ", unparsed text found" : "") + " at index " + in.position, in.position,
                    null);
        }
        try {
            return new ParsedValue(in.fields, in.zone != null ? in.zone : zone, style).query(query);
        } catch (RuntimeException cause) {
            throw refusal(in.text, ": " + cause.getMessage(), 0, cause);
        }
    }

    public TemporalAccessor parseBest(CharSequence text, TemporalQuery<?>... queries) {
        if (queries.length < 2) {
            throw new IllegalArgumentException("At least two queries must be specified");
        }
        return parse(text, (TemporalAccessor parsed) -> {
            for (TemporalQuery<?> query : queries) {
                try {
                    return (TemporalAccessor) parsed.query(query);
                } catch (RuntimeException unfit) {
                    continue;
                }
            }
            throw new DateTimeException("Unable to convert parsed text using any of the specified queries");
        });
    }

    public String toString() {
        String all = parts.toString();
        return all.substring(1, all.length() - 1);
    }

    private static DateTimeParseException refusal(String text, String why, int index, Throwable cause) {
        String quoted = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return new DateTimeParseException("Text '" + quoted + "' could not be parsed" + why, text, index, cause);
    }

    private static DateTimeFormatter localized(FormatStyle date, FormatStyle time) {
        return new DateTimeFormatterBuilder().appendLocalized(date, time).toFormatter();
    }

    private static DateTimeFormatterBuilder caseless() {
        return new DateTimeFormatterBuilder().parseCaseInsensitive();
    }

    private static DateTimeFormatterBuilder after(DateTimeFormatter start) {
        return caseless().append(start);
    }

    private static DateTimeFormatterBuilder year(DateTimeFormatterBuilder builder, TemporalField field) {
        return builder.appendValue(field, 4, 10, SignStyle.EXCEEDS_PAD);
    }

    private static DateTimeFormatterBuilder anyRegion(DateTimeFormatterBuilder builder) {
        return builder.optionalStart().appendLiteral('[').parseCaseSensitive().appendZoneRegionId().appendLiteral(']');
    }

    private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return builder.toFormatter().withResolverStyle(ResolverStyle.STRICT);
    }

    private static Map<Long, String> english(TemporalField field, String names) {
        return NamePart.numbered(field, names.split(" "));
    }
}
