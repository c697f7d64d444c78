package java.time.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import mjc.runtime.time.TimeText;
import mjc.runtime.time.Zone;
import mjc.runtime.time.ZoneNames;

/** A zone by its ID or, given a style, by the name of the time that it then keeps. */
record ZonePart(Kind kind, TextStyle style) implements Part {
    enum Kind { ZONE, REGION, ZONE_OR_OFFSET }

    public boolean write(Writing out) {
        ZoneId zone = out.zone(kind == Kind.ZONE_OR_OFFSET ? TemporalQueries.zone() : TemporalQueries.zoneId());
        if (zone == null || kind == Kind.REGION && zone instanceof ZoneOffset) {
            if (out.optionalDepth == 0) {
                throw new DateTimeException("Unable to extract ZoneRegionId from temporal " + out.value);
            }
            return false;
        }
        Zone named = style == null || style.asNormal() == TextStyle.NARROW ? null : Zone.named(zone.getId());
        if (named == null) {
            return out.add(zone.getId());
        }
        boolean isSummer = zone.getRules().isDaylightSavings(momentOf(out.value, zone));
        return out.add(ZoneNames.of(zone.getId(), named, isSummer, style.asNormal() == TextStyle.FULL, out.locale));
    }

    public boolean read(Reading in) {
        String prefix = in.sees("UTC") ? "UTC" : in.sees("GMT") ? "GMT" : in.sees("UT") ? "UT" : "";
        Reading offset = new Reading(in.text, in.position + prefix.length(), in.locale);
        if (TimeText.signAt(in.text, offset.position) != 0 && OffsetPart.ofId().read(offset)) {
            int seconds = offset.fields.get(ChronoField.OFFSET_SECONDS).intValue();
            return take(in, ZoneId.ofOffset(prefix, ZoneOffset.ofTotalSeconds(seconds)), offset.position);
        }
        ZoneNames.Match name = style == null ? null : ZoneNames.find(in.text, in.position, in.ignoresCase);
        for (int end = in.text.length(); end > (name == null ? in.position + 1 : name.end()); end--) {
            if (Zone.named(in.text.substring(in.position, end)) != null) {
                return take(in, ZoneId.of(in.text.substring(in.position, end)), end);
            }
        }
        return name != null ? take(in, ZoneId.of(name.id()), name.end())
                : in.sees("Z") && take(in, ZoneOffset.UTC, in.position + 1);
    }

    public String toString() {
        return style != null ? "ZoneText(" + style + ")" : kind == Kind.REGION ? "ZoneRegionId()" : kind == Kind.ZONE
                ? "ZoneId()" : "ZoneOrOffsetId()";
    }

    private static Instant momentOf(TemporalAccessor value, ZoneId zone) {
        return value.isSupported(ChronoField.INSTANT_SECONDS)
                ? Instant.from(value) : LocalDateTime.from(value).atZone(zone).toInstant();
    }

    private static boolean take(Reading in, ZoneId zone, int end) {
        in.zone = zone;
        in.position = end;
        return true;
    }
}
