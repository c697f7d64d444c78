import java.util.*;

/** A time that formats itself, kept in collections that old, raw code cannot spoil. */
public class Timetable {
    record Time(int hour, int minute) implements Formattable {
        public void formatTo(Formatter out, int flags, int width, int precision) {
            boolean isAmerican = (flags & FormattableFlags.ALTERNATE) != 0;
            out.format("%d:%02d (%d %d %d)", isAmerican ? hour % 12 : hour, minute, flags, width, precision);
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Time> times = Collections.checkedList(new ArrayList<>(), Time.class);
        times.add(new Time(14, 5));
        System.out.printf("%s, %1$#s, %1$-9.2S%n", times.get(0));
        attempt(() -> System.out.printf("%#s%n", "noon"));

        Set<String> rooms = Collections.checkedSet(new TreeSet<>(), String.class);
        Map<String, Time> starts = Collections.checkedMap(new TreeMap<>(), String.class, Time.class);
        starts.put("logic", times.get(0));
        attempt(() -> ((List) times).set(0, "noon"));
        attempt(() -> ((Set) rooms).addAll(List.of("A1", 2)));
        attempt(() -> ((Map) starts).put(1, null));
        attempt(() -> ((Map.Entry) starts.entrySet().iterator().next()).setValue(9));
        System.out.println(times + " " + rooms.equals(Set.of()) + " " + starts);
    }
}
// expect: 14:05 (0 -1 -1), 2:05 (4 -1 -1), 14:05 (3 9 2)
// expect: java.util.FormatFlagsConversionMismatchException: Conversion = s, Flags = #
// expect: java.lang.ClassCastException: Attempt to insert class java.lang.String element into collection with element type class Timetable$Time
// expect: java.lang.ClassCastException: Attempt to insert class java.lang.Integer element into collection with element type class java.lang.String
// expect: java.lang.ClassCastException: Attempt to insert class java.lang.Integer key into map with key type class java.lang.String
// expect: java.lang.ClassCastException: Attempt to insert class java.lang.Integer value into map with value type class Timetable$Time
// expect: [Time[hour=14, minute=5]] true {logic=Time[hour=14, minute=5]}
