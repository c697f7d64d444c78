package java.time.zone;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import mjc.runtime.time.Zone;

/** The offsets of a time zone, at each moment and for each time on its clocks. */
public final class ZoneRules implements Serializable {
    private final Zone zone;

    private ZoneRules(Zone zone) {
        this.zone = zone;
    }

    public static ZoneRules of(ZoneOffset offset) {
        return of(Zone.fixed(offset.getTotalSeconds()));
    }

    /** For ZoneId: a program cannot name the parameter's type. */
    public static ZoneRules of(Zone zone) {
        return new ZoneRules(zone);
    }

    /** A zone of a place has had at least one change: that from the place's mean solar time. */
    public boolean isFixedOffset() {
        return zone.offsetAt(Instant.MIN.getEpochSecond()) == zone.offsetAt(0)
                && zone.savingAfter(Integer.MAX_VALUE) == 0;
    }

    public ZoneOffset getOffset(Instant instant) {
        return ZoneOffset.ofTotalSeconds(zone.offsetAt(instant.getEpochSecond()));
    }

    /** Where the clocks change, the offset before that. */
    public ZoneOffset getOffset(LocalDateTime time) {
        return offsetOnClock(time, false);
    }

    public List<ZoneOffset> getValidOffsets(LocalDateTime time) {
        ZoneOffset earlier = offsetOnClock(time, false);
        ZoneOffset later = offsetOnClock(time, true);
        return !isValidOffset(time, earlier) ? List.of() : earlier.equals(later)
                ? List.of(earlier) : List.of(earlier, later);
    }

    public boolean isValidOffset(LocalDateTime time, ZoneOffset offset) {
        return offset != null && zone.allows(time.toEpochSecond(ZoneOffset.UTC), offset.getTotalSeconds());
    }

    public ZoneOffset getStandardOffset(Instant instant) {
        return ZoneOffset.ofTotalSeconds(zone.standardOffsetAt(instant.getEpochSecond()));
    }

    public Duration getDaylightSavings(Instant instant) {
        return Duration.ofSeconds(getOffset(instant).getTotalSeconds() - getStandardOffset(instant).getTotalSeconds());
    }

    public boolean isDaylightSavings(Instant instant) {
        return !getDaylightSavings(instant).isZero();
    }

    public boolean equals(Object other) {
        return other instanceof ZoneRules that && Objects.equals(zone.name, that.zone.name)
                && hashCode() == that.hashCode();
    }

    public int hashCode() {
        return zone.offsetAt(0);
    }

    public String toString() {
        return "ZoneRules[currentStandardOffset=" + getStandardOffset(Instant.now()) + "]";
    }

    private ZoneOffset offsetOnClock(LocalDateTime time, boolean prefersLater) {
        return ZoneOffset.ofTotalSeconds(zone.offsetOnClock(time.toEpochSecond(ZoneOffset.UTC), prefersLater));
    }
}
