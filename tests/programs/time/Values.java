import static java.time.temporal.TemporalAdjusters.*;

import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.Supplier;

public class Values {
    static void show(Supplier<Object> value) {
        try {
            System.out.println(value.get());
        } catch (DateTimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        LocalDate leap = LocalDate.of(2024, Month.FEBRUARY, 29);
        show(() -> leap.plusYears(1) + " " + leap.minusDays(800_000) + " " + leap.getDayOfWeek() + " " + leap.hashCode());
        show(() -> leap.until(LocalDate.of(2030, 1, 5)) + " " + leap.until(LocalDate.of(2019, 3, 31)).normalized());
        show(() -> leap.with(lastInMonth(DayOfWeek.MONDAY)) + " " + leap.with(firstDayOfNextYear()).with(next(DayOfWeek.WEDNESDAY)));
        show(() -> leap.get(IsoFields.DAY_OF_QUARTER) + " " + LocalDate.of(2021, 1, 3).get(WeekFields.ISO.weekBasedYear()));
        show(() -> leap.withYear(2023).withDayOfMonth(29));
        show(() -> leap.plus(Duration.ofHours(1)));
        show(() -> YearMonth.from(leap).plusMonths(11).atEndOfMonth() + " " + MonthDay.from(leap).atYear(1900) + " " + Year.of(1900).length());

        LocalDateTime late = leap.atTime(23, 59, 30, 5_000_000);
        show(() -> late.plusSeconds(45) + " " + late.truncatedTo(ChronoUnit.HOURS) + " " + late.toLocalTime().plusHours(-50));
        show(() -> ChronoUnit.DAYS.between(late, late.plusHours(47)) + " " + late.with(ChronoField.CLOCK_HOUR_OF_AMPM, 12));
        show(() -> LocalTime.of(24, 0));
        Duration wait = Duration.between(late, leap.atStartOfDay());
        show(() -> wait + " " + wait.abs().dividedBy(7) + " " + wait.toMillis() + " " + Duration.parse("-P1DT0.5S") + " " + Period.parse("P1Y2W"));
        show(() -> Duration.parse("PT"));

        ZoneId amsterdam = ZoneId.of("Europe/Amsterdam");
        ZonedDateTime inGap = LocalDateTime.of(2021, 3, 28, 2, 30).atZone(amsterdam);
        ZonedDateTime twice = LocalDateTime.of(2021, 10, 31, 2, 30).atZone(amsterdam);
        show(() -> inGap + " " + inGap.minusHours(24) + " " + inGap.minusDays(1).toOffsetDateTime());
        show(() -> twice + " " + twice.withLaterOffsetAtOverlap().toInstant() + " " + twice.withZoneSameInstant(ZoneId.of("UTC-3")));
        show(() -> ZoneId.of("Europe/Utrecht"));
        show(() -> Instant.MAX + " " + LocalDate.now(Clock.fixed(Instant.ofEpochMilli(-1), ZoneOffset.UTC)));
    }
}
// expect: 2025-02-28 -0167-11-02 THURSDAY 4145309
// expect: P5Y10M7D P-4Y-10M-29D
// expect: 2024-02-26 2025-01-08
// expect: 60 2020
// expect: java.time.DateTimeException: Invalid date 'February 29' as '2023' is not a leap year
// expect: java.time.temporal.UnsupportedTemporalTypeException: Unsupported unit: Seconds
// expect: 2025-01-31 1900-02-28 365
// expect: 2024-03-01T00:00:15.005 2024-02-29T23:00 21:59:30.005
// expect: 1 2024-02-29T12:59:30.005
// expect: java.time.DateTimeException: Invalid value for HourOfDay (valid values 0 - 23): 24
// expect: PT-23H-59M-30.005S PT3H25M38.572142857S -86370005 PT-24H-0.5S P1Y14D
// expect: java.time.format.DateTimeParseException: Text cannot be parsed to a Duration
// expect: 2021-03-28T03:30+02:00[Europe/Amsterdam] 2021-03-27T02:30+01:00[Europe/Amsterdam] 2021-03-27T03:30+01:00
// expect: 2021-10-31T02:30+02:00[Europe/Amsterdam] 2021-10-31T01:30:00Z 2021-10-30T21:30-03:00[UTC-03:00]
// expect: java.time.zone.ZoneRulesException: Unknown time-zone ID: Europe/Utrecht
// expect: +1000000000-12-31T23:59:59.999999999Z 1969-12-31
