package java.time;

import static java.time.temporal.ChronoUnit.*;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;
import mjc.runtime.time.Refusals;

/** So many years, months and days. How long that is depends on the date to which it is added. */
public final class Period implements TemporalAmount, Serializable {
    public static final Period ZERO = new Period(0, 0, 0);

    private final int years;
    private final int months;
    private final int days;

    private Period(int years, int months, int days) {
        this.years = years;
        this.months = months;
        this.days = days;
    }

    public static Period of(int years, int months, int days) {
        return (years | months | days) == 0 ? ZERO : new Period(years, months, days);
    }

    public static Period ofYears(int years) {
        return of(years, 0, 0);
    }

    public static Period ofMonths(int months) {
        return of(0, months, 0);
    }

    public static Period ofWeeks(int weeks) {
        return ofDays(Math.multiplyExact(weeks, 7));
    }

    public static Period ofDays(int days) {
        return of(0, 0, days);
    }

    public static Period between(LocalDate start, LocalDate end) {
        return start.until(end);
    }

    public static Period from(TemporalAmount amount) {
        Period sum = ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            if (!ZERO.getUnits().contains(unit)) {
                throw new DateTimeException("Unit must be Years, Months or Days, but was " + unit);
            }
            long count = amount.get(unit);
            sum = sum.adding(unit == YEARS ? count : 0, unit == MONTHS ? count : 0, unit == DAYS ? count : 0);
        }
        return sum;
    }

    /** Reads texts such as P1Y2M3W4D. */
    public static Period parse(CharSequence text) {
        AmountText parts = new AmountText(text, "Period");
        return parts.read(() -> ZERO.adding(parts.number('Y'), parts.number('M'),
                Math.multiplyExact(parts.number('W'), 7))
                .plusDays(parts.number('D')).multipliedBy(parts.isNegated ? -1 : 1));
    }

    public int getYears() {
        return years;
    }

    public int getMonths() {
        return months;
    }

    public int getDays() {
        return days;
    }

    public long get(TemporalUnit unit) {
        if (!getUnits().contains(unit)) {
            throw Refusals.of(unit);
        }
        return unit == YEARS ? years : unit == MONTHS ? months : days;
    }

    public List<TemporalUnit> getUnits() {
        return List.of(YEARS, MONTHS, DAYS);
    }

    public boolean isZero() {
        return this == ZERO;
    }

    public boolean isNegative() {
        return (years | months | days) < 0;
    }

    public long toTotalMonths() {
        return 12L * years + months;
    }

    public Period withYears(int years) {
        return of(years, months, days);
    }

    public Period withMonths(int months) {
        return of(years, months, days);
    }

    public Period withDays(int days) {
        return of(years, months, days);
    }

    public Period plus(TemporalAmount amount) {
        Period other = from(amount);
        return adding(other.years, other.months, other.days);
    }

    public Period minus(TemporalAmount amount) {
        return plus(from(amount).negated());
    }

    public Period plusYears(long amount) {
        return adding(amount, 0, 0);
    }

    public Period minusYears(long amount) {
        return plusYears(Math.negateExact(amount));
    }

    public Period plusMonths(long amount) {
        return adding(0, amount, 0);
    }

    public Period minusMonths(long amount) {
        return plusMonths(Math.negateExact(amount));
    }

    public Period plusDays(long amount) {
        return adding(0, 0, amount);
    }

    public Period minusDays(long amount) {
        return plusDays(Math.negateExact(amount));
    }

    public Period multipliedBy(int factor) {
        return ZERO.adding((long) years * factor, (long) months * factor, (long) days * factor);
    }

    public Period negated() {
        return multipliedBy(-1);
    }

    public Period normalized() {
        return ZERO.adding(toTotalMonths() / 12, toTotalMonths() % 12, days);
    }

    public Temporal addTo(Temporal temporal) {
        return move(temporal, 1);
    }

    public Temporal subtractFrom(Temporal temporal) {
        return move(temporal, -1);
    }

    public boolean equals(Object other) {
        return other instanceof Period that && years == that.years && months == that.months && days == that.days;
    }

    public int hashCode() {
        return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
    }

    public String toString() {
        return isZero() ? "P0D" : "P" + AmountText.part(years, 'Y') + AmountText.part(months, 'M')
                + AmountText.part(days, 'D');
    }

    private Period adding(long moreYears, long moreMonths, long moreDays) {
        return of(sum(years, moreYears), sum(months, moreMonths), sum(days, moreDays));
    }

    private static int sum(long first, long second) {
        return Math.toIntExact(Math.addExact(first, second));
    }

    /** Years and months go in one step, so that the day is cut to the month's length only once. A zero asks nothing. */
    private Temporal move(Temporal temporal, long sign) {
        if (toTotalMonths() != 0) {
            temporal = months == 0 ? temporal.plus(sign * years, YEARS) : temporal.plus(sign * toTotalMonths(), MONTHS);
        }
        return days == 0 ? temporal : temporal.plus(sign * days, DAYS);
    }
}
