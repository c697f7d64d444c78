import static java.time.format.DateTimeFormatter.*;

import java.time.*;
import java.time.format.*;
import java.util.Locale;
import java.util.function.Supplier;

public class Texts {
    static void show(Supplier<Object> value) {
        try {
            System.out.println(value.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        ZonedDateTime moment = ZonedDateTime.parse("2024-09-05T00:07:09.12-04:00[America/New_York]");
        show(() -> moment.format(ofPattern("EEEE d MMM yy G, hh:mm:ss.SSS a z zzzz O XXX, 'week' w, QQQ ppH''")));
        show(() -> RFC_1123_DATE_TIME.format(moment) + " " + ISO_WEEK_DATE.format(moment) + " " + ISO_INSTANT.format(moment));
        show(() -> moment.format(ofLocalizedDateTime(FormatStyle.LONG).withLocale(new Locale("nl", "NL"))));
        show(() -> moment.toLocalDate().format(ofPattern("yyyy[ HH]")) + moment.toLocalDate().format(ofPattern("HH")));
        show(() -> ofPattern("ddd"));
        show(() -> LocalDateTime.parse("202401312400", ofPattern("yyyyMMddHHmm")) + " " + LocalDate.parse("31/4/99", ofPattern("d/M/yy")));
        show(() -> LocalDate.parse("2023-02-29"));
        show(() -> LocalDate.parse("2023-2-1"));
        show(() -> LocalTime.parse("10:15 PM!", ofPattern("h:mm a")));
        show(() -> LocalDate.parse("Mon 5 Sep 2024", ofPattern("E d MMM uuuu")));
        show(() -> String.format("%tc|%<-6tR|%<TB %<te", moment));
        show(() -> String.format("%tH", moment.toLocalDate()));
    }
}
// expect: Thursday 5 Sep 24 AD, 12:07:09.120 AM EDT Eastern Daylight Time GMT-4 -04:00, week 36, Q3  0'
// expect: Thu, 5 Sep 2024 00:07:09 -0400 2024-W36-4-04:00 2024-09-05T04:07:09.120Z
// expect: 5 september 2024 om 00:07:09 EDT
// expect: java.time.temporal.UnsupportedTemporalTypeException: Unsupported field: HourOfDay
// expect: java.lang.IllegalArgumentException: Too many pattern letters: d
// expect: 2024-02-01T00:00 2099-04-30
// expect: java.time.format.DateTimeParseException: Text '2023-02-29' could not be parsed: Invalid date 'February 29' as '2023' is not a leap year
// expect: java.time.format.DateTimeParseException: Text '2023-2-1' could not be parsed at index 5
// expect: java.time.format.DateTimeParseException: Text '10:15 PM!' could not be parsed, unparsed text found at index 8
// expect: java.time.format.DateTimeParseException: Text 'Mon 5 Sep 2024' could not be parsed: Conflict found: Field DayOfWeek 4 differs from DayOfWeek 1 derived from 2024-09-05
// expect: Thu Sep 05 00:07:09 EDT 2024|00:07 |SEPTEMBER 5
// expect: java.util.IllegalFormatConversionException: H != java.time.LocalDate
