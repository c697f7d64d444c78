package java.time.format;

import java.time.chrono.ChronoLocalDate;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Puts a DateTimeFormatter together, part by part. */
public final class DateTimeFormatterBuilder {
    /** The parts so far of the whole, and of each optional section that is still open. */
    private final List<List<Part>> open = new ArrayList<List<Part>>();
    /** For the next part; zero for no padding. */
    private int padWidth;
    private char padding;

    public DateTimeFormatterBuilder() {
        open.add(new ArrayList<Part>());
    }

    public DateTimeFormatterBuilder parseCaseSensitive() {
        return add(new PlainParts.Setting("ParseCaseSensitive(true)", in -> in.ignoresCase = false));
    }

    public DateTimeFormatterBuilder parseCaseInsensitive() {
        return add(new PlainParts.Setting("ParseCaseSensitive(false)", in -> in.ignoresCase = true));
    }

    public DateTimeFormatterBuilder parseStrict() {
        return add(new PlainParts.Setting("ParseStrict(true)", in -> in.isLenient = false));
    }

    public DateTimeFormatterBuilder parseLenient() {
        return add(new PlainParts.Setting("ParseStrict(false)", in -> in.isLenient = true));
    }

    public DateTimeFormatterBuilder parseDefaulting(TemporalField field, long value) {
        return add(new PlainParts.Setting("Default(" + field + ")", in -> in.fields.putIfAbsent(field, value)));
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field) {
        return appendValue(field, 1, NumberPart.LONGEST, SignStyle.NORMAL);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int width) {
        checkWidth("width", width, 1, NumberPart.LONGEST);
        return appendValue(field, width, width, SignStyle.NOT_NEGATIVE);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int leastWidth, int mostWidth, SignStyle signs) {
        checkWidths(leastWidth, mostWidth, 1, NumberPart.LONGEST);
        return add(new NumberPart(locale -> field, leastWidth, mostWidth, signs, null));
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int width, int mostWidth, int base) {
        checkWidths(width, mostWidth, 1, 10);
        return add(new NumberPart(locale -> field, width, mostWidth, SignStyle.NOT_NEGATIVE, base));
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int width, int mostWidth,
            ChronoLocalDate base) {
        return appendValueReduced(field, width, mostWidth, base.get(field));
    }

    public DateTimeFormatterBuilder appendFraction(TemporalField field, int leastWidth, int mostWidth,
            boolean hasPoint) {
        if (!field.range().isFixed()) {
            throw new IllegalArgumentException("Field must have a fixed set of values: " + field);
        }
        checkWidths(leastWidth, mostWidth, 0, FractionPart.LONGEST);
        return add(new FractionPart(field, leastWidth, mostWidth, hasPoint));
    }

    public DateTimeFormatterBuilder appendText(TemporalField field) {
        return appendText(field, TextStyle.FULL);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, TextStyle style) {
        return add(new NamePart(field, style, null));
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, Map<Long, String> names) {
        return add(new NamePart(field, TextStyle.FULL, new LinkedHashMap<Long, String>(names)));
    }

    public DateTimeFormatterBuilder appendInstant() {
        return add(new InstantPart());
    }

    public DateTimeFormatterBuilder appendOffsetId() {
        return add(OffsetPart.ofId());
    }

    public DateTimeFormatterBuilder appendOffset(String pattern, String zero) {
        if (!OffsetPart.PATTERNS.contains(" " + (pattern.contains("HH") ? pattern : pattern.replace("H", "HH"))
                + " ")) {
            throw new IllegalArgumentException("Invalid zone offset pattern: " + pattern);
        }
        return add(new OffsetPart("", pattern, zero));
    }

    public DateTimeFormatterBuilder appendLocalizedOffset(TextStyle style) {
        if (style != TextStyle.FULL && style != TextStyle.SHORT) {
            throw new IllegalArgumentException("Style must be either full or short");
        }
        return add(new OffsetPart("GMT", style == TextStyle.FULL ? "+HH:MM:ss" : "+H:mm:ss", ""));
    }

    public DateTimeFormatterBuilder appendZoneId() {
        return add(new ZonePart(ZonePart.Kind.ZONE, null));
    }

    public DateTimeFormatterBuilder appendZoneRegionId() {
        return add(new ZonePart(ZonePart.Kind.REGION, null));
    }

    public DateTimeFormatterBuilder appendZoneOrOffsetId() {
        return add(new ZonePart(ZonePart.Kind.ZONE_OR_OFFSET, null));
    }

    public DateTimeFormatterBuilder appendZoneText(TextStyle style) {
        return add(new ZonePart(ZonePart.Kind.ZONE, Objects.requireNonNull(style)));
    }

    public DateTimeFormatterBuilder appendLocalized(FormatStyle date, FormatStyle time) {
        if (date == null && time == null) {
            throw new IllegalArgumentException("Either the date or time style must be non-null");
        }
        return add(new PlainParts.Localized(date, time));
    }

    public DateTimeFormatterBuilder appendLiteral(char literal) {
        return appendLiteral(String.valueOf(literal));
    }

    public DateTimeFormatterBuilder appendLiteral(String literal) {
        return literal.isEmpty() ? this : add(new PlainParts.Literal(literal));
    }

    public DateTimeFormatterBuilder append(DateTimeFormatter formatter) {
        return add(formatter.parts);
    }

    public DateTimeFormatterBuilder appendOptional(DateTimeFormatter formatter) {
        return add(new Section(formatter.parts.parts(), true));
    }

    public DateTimeFormatterBuilder appendPattern(String pattern) {
        PatternLetters.append(Objects.requireNonNull(pattern, "pattern"), this);
        return this;
    }

    public DateTimeFormatterBuilder padNext(int width) {
        return padNext(width, ' ');
    }

    public DateTimeFormatterBuilder padNext(int width, char filler) {
        if (width < 1) {
            throw new IllegalArgumentException("The pad width must be at least one but was " + width);
        }
        padWidth = width;
        padding = filler;
        return this;
    }

    public DateTimeFormatterBuilder optionalStart() {
        open.add(new ArrayList<Part>());
        return this;
    }

    public DateTimeFormatterBuilder optionalEnd() {
        if (!isInOptional()) {
            throw new IllegalStateException(
                    "Cannot call optionalEnd() as there was no previous call to optionalStart()");
        }
        return add(new Section(open.removeLast(), true));
    }

    public DateTimeFormatter toFormatter() {
        return toFormatter(Locale.getDefault());
    }

    public DateTimeFormatter toFormatter(Locale locale) {
        while (isInOptional()) {
            optionalEnd();
        }
        return new DateTimeFormatter(new Section(new ArrayList<Part>(open.get(0)), false), locale, null,
                ResolverStyle.SMART);
    }

    boolean isInOptional() {
        return open.size() > 1;
    }

    DateTimeFormatterBuilder add(Part part) {
        open.getLast().add(padWidth == 0 ? part : new PlainParts.Padded(part, padWidth, padding));
        padWidth = 0;
        return this;
    }

    private static void checkWidths(int least, int most, int lowest, int highest) {
        checkWidth("minimum width", least, lowest, highest);
        checkWidth("maximum width", most, 1, highest);
        if (most < least) {
            throw new IllegalArgumentException("The maximum width must exceed or equal the minimum width but " + most
                    + " < " + least);
        }
    }

    private static void checkWidth(String name, int width, int lowest, int highest) {
        if (width < lowest || width > highest) {
            throw new IllegalArgumentException("The " + name + " must be from " + lowest + " to " + highest
                    + " inclusive but was " + width);
        }
    }
}
