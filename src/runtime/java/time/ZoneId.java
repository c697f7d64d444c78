package java.time;

import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import mjc.runtime.HostZone;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeText;
import mjc.runtime.time.Zone;

/** The name of a time zone: an offset such as +01:00, perhaps after UTC or GMT, or a region such as Europe/Paris. */
public abstract class ZoneId implements ShortZoneIds, Serializable {
    ZoneId() {}

    public abstract String getId();

    public abstract ZoneRules getRules();

    public static ZoneId systemDefault() {
        return Zone.chosenDefault != null ? Zone.chosenDefault.toZoneId() : of(HostZone.localName());
    }

    public static Set<String> getAvailableZoneIds() {
        return new HashSet<String>(Arrays.asList(HostZone.names()));
    }

    public static ZoneId of(String id, Map<String, String> aliases) {
        return of(aliases.getOrDefault(id, id));
    }

    public static ZoneId of(String id) {
        if (id.length() <= 1 || TimeText.signAt(id, 0) != 0) {
            return ZoneOffset.of(id);
        }
        int prefixEnd = id.startsWith("UTC") || id.startsWith("GMT") ? 3 : id.startsWith("UT") ? 2 : 0;
        if (prefixEnd == id.length()) {
            return ofOffset(id, ZoneOffset.UTC);
        }
        if (prefixEnd == 0 || TimeText.signAt(id, prefixEnd) == 0) {
            return region(id);
        }
        try {
            return ofOffset(id.substring(0, prefixEnd), ZoneOffset.of(id.substring(prefixEnd)));
        } catch (DateTimeException cause) {
            throw new DateTimeException("Invalid ID for offset-based ZoneId: " + id, cause);
        }
    }

    public static ZoneId ofOffset(String prefix, ZoneOffset offset) {
        if (prefix.isEmpty()) {
            return offset;
        }
        if (!prefix.equals("UTC") && !prefix.equals("GMT") && !prefix.equals("UT")) {
            throw new IllegalArgumentException("prefix should be GMT, UTC or UT, is: " + prefix);
        }
        return new Named(offset.getTotalSeconds() == 0 ? prefix : prefix + offset, offset.getRules());
    }

    public static ZoneId from(TemporalAccessor temporal) {
        ZoneId zone = temporal.query(TemporalQueries.zone());
        if (zone == null) {
            throw Refusals.toObtain("ZoneId", temporal, null);
        }
        return zone;
    }

    public ZoneId normalized() {
        return getRules().isFixedOffset() ? getRules().getOffset(Instant.EPOCH) : this;
    }

    public boolean equals(Object other) {
        return other instanceof ZoneId that && getId().equals(that.getId());
    }

    public int hashCode() {
        return getId().hashCode();
    }

    public String toString() {
        return getId();
    }

    private static ZoneId region(String id) {
        Zone zone = Zone.named(id);
        if (zone != null) {
            return new Named(id, ZoneRules.of(zone));
        }
        for (int index = 0; index < id.length(); index++) {
            int letter = id.charAt(index) | ' ';
            if ((letter < 'a' || letter > 'z') && (index == 0 || "0123456789~/._+-".indexOf(id.charAt(index)) < 0)) {
                throw new DateTimeException("Invalid ID for region-based ZoneId, invalid format: " + id);
            }
        }
        throw new ZoneRulesException("Unknown time-zone ID: " + id);
    }

    private static final class Named extends ZoneId {
        private final String id;
        private final ZoneRules rules;

        Named(String id, ZoneRules rules) {
            this.id = id;
            this.rules = rules;
        }

        public String getId() {
            return id;
        }

        public ZoneRules getRules() {
            return rules;
        }
    }
}
