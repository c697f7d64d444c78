import java.text.*;
import java.util.*;
import java.util.concurrent.TimeUnit;

public class Calendars {
    public static void main(String[] args) throws Exception {
        TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
        Calendar calendar = new GregorianCalendar(2021, Calendar.JANUARY, 31, 2, 30);
        calendar.add(Calendar.MONTH, 1);
        calendar.roll(Calendar.DAY_OF_MONTH, 3);
        System.out.println(calendar.getTime() + " " + calendar.getActualMaximum(Calendar.DATE));
        calendar.set(Calendar.WEEK_OF_YEAR, 30);
        calendar.set(Calendar.DAY_OF_WEEK, Calendar.MONDAY);
        System.out.printf("%tF %<tr %<tZ; %tD%n", calendar, 86_400_000L);
        calendar.set(1582, Calendar.OCTOBER, 4);
        calendar.add(Calendar.DATE, 1);
        System.out.println(calendar.getTime() + " " + new Date(Long.MAX_VALUE).getYear());

        DateFormat format = new SimpleDateFormat("EEE, d MMM yyyy HH:mm z");
        Date date = format.parse("tue, 30 feb 2021 12:00 GMT+01:00 and more");
        System.out.println(format.format(date) + MessageFormat.format("; {0}; {0,date,long}; {1,time,H'h'}", date, 0));
        format.setLenient(false);
        try {
            format.parse("Tue, 30 Feb 2021 12:00 PST");
        } catch (ParseException e) {
            System.out.println(e.getMessage() + " " + e.getErrorOffset());
        }
        for (Locale locale : List.of(Locale.JAPAN, new Locale("es", "MX"), new Locale("tr", "TR"))) {
            System.out.println(NumberFormat.getCurrencyInstance(locale).format(1234.5).substring(1));
        }

        TimeUnit.MILLISECONDS.sleep(2);
        Thread.currentThread().interrupt();
        try {
            Thread.sleep(60_000);
        } catch (InterruptedException e) {
            System.out.println(Thread.currentThread().getName() + ": " + e.getMessage() + " " + Thread.interrupted());
        }
        synchronized (format) {
            System.out.println(Thread.holdsLock(format) + " " + Thread.holdsLock(date));
        }
    }
}
// expect: Wed Feb 03 02:30:00 PST 2021 28
// expect: 2021-07-19 02:30:00 AM PDT; 01/01/70
// expect: Fri Oct 15 02:30:00 PST 1582 292277094
// expect: Tue, 2 Mar 2021 03:00 PST; 3/2/21, 3:00 AM; March 2, 2021; 16h
// expect: Unparseable date: "Tue, 30 Feb 2021 12:00 PST" 26
// expect: 1,234
// expect: 1,234.50
// expect: 1.234,50
// expect: main: sleep interrupted false
// expect: true false
