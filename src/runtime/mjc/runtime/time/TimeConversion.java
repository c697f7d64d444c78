package mjc.runtime.time;

import static java.time.temporal.ChronoField.*;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.IllegalFormatConversionException;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** The conversions %tH, %tY and so on, for a value whose fields and zone can be asked for. */
record TimeConversion(ToLongFunction<ChronoField> fields, Supplier<String> zoneName, Locale locale) {
    String of(char suffix, Object value) {
        return switch (suffix) {
            case 'R' -> joined("H:M", value);
            case 'T' -> joined("H:M:S", value);
            case 'r' -> joined("I:M:S p", value).toUpperCase();
            case 'D' -> joined("m/d/y", value);
            case 'F' -> joined("Y-m-d", value);
            case 'c' -> joined("a b d H:M:S Z Y", value);
            default -> joined(String.valueOf(suffix), value);
        };
    }

    static String zoneNameOf(TemporalAccessor value, Locale locale) {
        ZoneId id = ZoneId.from(value);
        Zone zone = Zone.named(id.getId());
        return zone == null ? id.getId()
                : ZoneNames.of(id.getId(), zone, id.getRules().isDaylightSavings(Instant.from(value)), false, locale);
    }

    private String joined(String suffixes, Object value) {
        StringBuilder text = new StringBuilder();
        for (char suffix : suffixes.toCharArray()) {
            try {
                text.append(single(suffix));
            } catch (DateTimeException lacking) {
                throw new IllegalFormatConversionException(suffix, value.getClass());
            }
        }
        return text.toString();
    }

    private String single(char suffix) {
        return switch (suffix) {
            case 'H', 'k' -> TimeText.padded(get(HOUR_OF_DAY), suffix == 'H' ? 2 : 1);
            case 'I', 'l' -> TimeText.padded((get(HOUR_OF_DAY) + 11) % 12 + 1, suffix == 'I' ? 2 : 1);
            case 'M' -> TimeText.two(get(MINUTE_OF_HOUR));
            case 'S' -> TimeText.two(get(SECOND_OF_MINUTE));
            case 'L' -> TimeText.padded(get(NANO_OF_SECOND) / 1_000_000, 3);
            case 'N' -> TimeText.padded(get(NANO_OF_SECOND), 9);
            case 'p' -> DateNames.of(locale).halves()[get(HOUR_OF_DAY) / 12].toLowerCase();
            case 'z' -> TimeText.offset(get(OFFSET_SECONDS), "", 2);
            case 'Z' -> zoneName.get();
            case 's' -> "" + fields.applyAsLong(INSTANT_SECONDS);
            case 'Q' -> "" + (1_000 * fields.applyAsLong(INSTANT_SECONDS) + get(NANO_OF_SECOND) / 1_000_000);
            case 'B', 'b', 'h' -> DateNames.of(locale).months(false, sizeOf(suffix))[get(MONTH_OF_YEAR) - 1];
            case 'A', 'a' -> DateNames.of(locale).weekdays(false, sizeOf(suffix))[get(DAY_OF_WEEK) - 1];
            case 'C' -> TimeText.two(get(YEAR_OF_ERA) / 100);
            case 'Y' -> TimeText.padded(get(YEAR_OF_ERA), 4);
            case 'y' -> TimeText.two(get(YEAR_OF_ERA) % 100);
            case 'j' -> TimeText.padded(get(DAY_OF_YEAR), 3);
            case 'm' -> TimeText.two(get(MONTH_OF_YEAR));
            case 'd', 'e' -> TimeText.padded(get(DAY_OF_MONTH), suffix == 'd' ? 2 : 1);
            default -> String.valueOf(suffix);
        };
    }

    private int get(ChronoField field) {
        return (int) fields.applyAsLong(field);
    }

    private static int sizeOf(char suffix) {
        return suffix < 'a' ? DateNames.FULL : DateNames.SHORT;
    }
}
