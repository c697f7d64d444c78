package java.time.format;

import static java.time.temporal.ChronoField.*;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;

/** A moment as an Instant prints it. It can be read with any offset. */
final class InstantPart implements Part {
    public boolean write(Writing out) {
        Long second = out.get(INSTANT_SECONDS);
        long nano = out.value.isSupported(NANO_OF_SECOND) ? out.value.getLong(NANO_OF_SECOND) : 0;
        return second != null && out.add(Instant.ofEpochSecond(second, nano).toString());
    }

    public boolean read(Reading in) {
        DateTimeFormatter layout = new DateTimeFormatterBuilder().parseCaseInsensitive()
                .append(DateTimeFormatter.ISO_LOCAL_DATE).appendPattern("'T'HH:mm:ss")
                .appendFraction(NANO_OF_SECOND, 0, FractionPart.LONGEST, true).appendOffsetId().toFormatter();
        Reading own = new Reading(in.text, in.position, in.locale);
        if (!layout.parts.read(own)) {
            in.position = own.position;
            return false;
        }
        try {
            // Smart resolving takes 24:00, but it would also take 31 April.
            LocalDate.of(own.fields.get(YEAR).intValue(), own.fields.get(MONTH_OF_YEAR).intValue(),
                    own.fields.get(DAY_OF_MONTH).intValue());
            Instant moment = Instant.from(new ParsedValue(own.fields, null, ResolverStyle.SMART));
            return in.accept(INSTANT_SECONDS, moment.getEpochSecond(), own.position)
                    && in.accept(NANO_OF_SECOND, moment.getNano(), own.position);
        } catch (DateTimeException impossible) {
            return false;
        }
    }

    public String toString() {
        return "Instant()";
    }
}
