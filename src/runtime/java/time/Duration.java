package java.time;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import mjc.runtime.time.Days;
import mjc.runtime.time.Refusals;
import mjc.runtime.time.TimeText;

/** An exact length of time: whole seconds, which may be negative, and the nanoseconds that follow them. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    static final long BILLION = 1_000_000_000;

    private final long seconds;
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long amount) {
        return ofSeconds(Math.multiplyExact(amount, Days.SECONDS));
    }

    public static Duration ofHours(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 3_600));
    }

    public static Duration ofMinutes(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 60));
    }

    public static Duration ofSeconds(long seconds) {
        return new Duration(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        return new Duration(Math.addExact(seconds, Math.floorDiv(nanos, BILLION)), (int) Math.floorMod(nanos, BILLION));
    }

    public static Duration ofMillis(long amount) {
        return ofSeconds(amount / 1_000, amount % 1_000 * 1_000_000);
    }

    public static Duration ofNanos(long amount) {
        return ofSeconds(0, amount);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (!isExact(unit)) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    public static Duration from(TemporalAmount amount) {
        Duration sum = ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            sum = sum.plus(amount.get(unit), unit);
        }
        return sum;
    }

    public static Duration between(Temporal start, Temporal end) {
        long seconds = start.until(end, ChronoUnit.SECONDS);
        return ofSeconds(seconds, start.plus(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
    }

    /** Reads texts such as P2DT3H4M5.6S. */
    public static Duration parse(CharSequence text) {
        AmountText parts = new AmountText(text, "Duration");
        return parts.read(() -> {
            Duration sum = ofDays(parts.number('D'));
            if (parts.startsTime()) {
                sum = sum.plusHours(parts.number('H')).plusMinutes(parts.number('M')).plus(parts.seconds());
            }
            return parts.isNegated ? sum.negated() : sum;
        });
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public long get(TemporalUnit unit) {
        if (unit != ChronoUnit.SECONDS && unit != ChronoUnit.NANOS) {
            throw Refusals.of(unit);
        }
        return unit == ChronoUnit.SECONDS ? seconds : nanos;
    }

    public List<TemporalUnit> getUnits() {
        return List.of(ChronoUnit.SECONDS, ChronoUnit.NANOS);
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public boolean isPositive() {
        return !isNegative() && !isZero();
    }

    public Duration withSeconds(long seconds) {
        return new Duration(seconds, nanos);
    }

    public Duration withNanos(int nanos) {
        return new Duration(seconds, ChronoField.NANO_OF_SECOND.checkValidIntValue(nanos));
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration minus(Duration other) {
        return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration plusDays(long amount) {
        return plus(ofDays(amount));
    }

    public Duration minusDays(long amount) {
        return minus(ofDays(amount));
    }

    public Duration plusHours(long amount) {
        return plus(ofHours(amount));
    }

    public Duration minusHours(long amount) {
        return minus(ofHours(amount));
    }

    public Duration plusMinutes(long amount) {
        return plus(ofMinutes(amount));
    }

    public Duration minusMinutes(long amount) {
        return minus(ofMinutes(amount));
    }

    public Duration plusSeconds(long amount) {
        return plus(ofSeconds(amount));
    }

    public Duration minusSeconds(long amount) {
        return minus(ofSeconds(amount));
    }

    public Duration plusMillis(long amount) {
        return plus(ofMillis(amount));
    }

    public Duration minusMillis(long amount) {
        return minus(ofMillis(amount));
    }

    public Duration plusNanos(long amount) {
        return plus(ofNanos(amount));
    }

    public Duration minusNanos(long amount) {
        return minus(ofNanos(amount));
    }

    /** The factor is split at a billion, so that no product with the nanoseconds can overflow. */
    public Duration multipliedBy(long factor) {
        return ofSeconds(Math.addExact(Math.multiplyExact(seconds, factor), factor / BILLION * nanos),
                factor % BILLION * nanos);
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        BigInteger quotient = allNanos().divide(BigInteger.valueOf(divisor));
        BigInteger[] parts = quotient.divideAndRemainder(BigInteger.valueOf(BILLION));
        return ofSeconds(parts[0].longValueExact(), parts[1].longValue());
    }

    public long dividedBy(Duration divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException(isZero() ? "Division undefined" : "Division by zero");
        }
        return allNanos().divide(divisor.allNanos()).longValueExact();
    }

    public Duration negated() {
        return nanos == 0 ? ZERO.minus(this) : new Duration(~seconds, (int) BILLION - nanos);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        Duration size = abs();
        Duration cut = size.minusNanos((size.seconds % Days.SECONDS * BILLION + size.nanos) % truncationStep(unit));
        return isNegative() ? cut.negated() : cut;
    }

    public Temporal addTo(Temporal temporal) {
        Temporal moved = seconds == 0 ? temporal : temporal.plus(seconds, ChronoUnit.SECONDS);
        return nanos == 0 ? moved : moved.plus(nanos, ChronoUnit.NANOS);
    }

    public Temporal subtractFrom(Temporal temporal) {
        return negated().addTo(temporal);
    }

    public long toDays() {
        return seconds / Days.SECONDS;
    }

    public long toHours() {
        return seconds / 3_600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        return count(ofMillis(1));
    }

    public long toNanos() {
        return count(ofNanos(1));
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / 1_000_000;
    }

    public int toNanosPart() {
        return nanos;
    }

    public int compareTo(Duration other) {
        return seconds != other.seconds ? Long.compare(seconds, other.seconds) : nanos - other.nanos;
    }

    public boolean equals(Object other) {
        return other instanceof Duration that && compareTo(that) == 0;
    }

    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    /** Each part of a negative duration has its own sign, as in PT-1H-30M. */
    public String toString() {
        long whole = wholeSeconds();
        long fraction = Math.abs(restNanos());
        String text = "PT" + AmountText.part(whole / 3_600, 'H') + AmountText.part(whole / 60 % 60, 'M');
        if (whole % 60 == 0 && fraction == 0 && whole != 0) {
            return text;
        }
        String digits = fraction == 0 ? "" : "." + TimeText.padded(fraction, 9);
        while (digits.endsWith("0")) {
            digits = digits.substring(0, digits.length() - 1);
        }
        return text + (isNegative() ? "-" : "") + Math.abs(whole % 60) + digits + "S";
    }

    /** Here a day always has 24 hours. */
    static boolean isExact(TemporalUnit unit) {
        return unit == ChronoUnit.DAYS || !unit.isDurationEstimated();
    }

    /** The nanoseconds in a unit to which a time can be cut off. */
    static long truncationStep(TemporalUnit unit) {
        if (unit.getDuration().seconds > Days.SECONDS) {
            throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        }
        long step = unit.getDuration().toNanos();
        if (Days.NANOSECONDS % step != 0) {
            throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder");
        }
        return step;
    }

    /** How many whole units this is. The unit must be whole seconds, or divide a second. */
    long count(Duration unit) {
        return unit.seconds > 0 ? wholeSeconds() / unit.seconds
                : Math.addExact(Math.multiplyExact(wholeSeconds(), BILLION / unit.nanos), restNanos() / unit.nanos);
    }

    /** Rounded towards zero, unlike the field. */
    private long wholeSeconds() {
        return seconds < 0 && nanos > 0 ? seconds + 1 : seconds;
    }

    private long restNanos() {
        return seconds < 0 && nanos > 0 ? nanos - BILLION : nanos;
    }

    private BigInteger allNanos() {
        return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(BILLION)).add(BigInteger.valueOf(nanos));
    }
}
