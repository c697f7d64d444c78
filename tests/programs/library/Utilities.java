import java.io.IOException;
import java.io.LineNumberReader;
import java.io.PushbackReader;
import java.io.StringReader;
import java.text.CharacterIterator;
import java.text.MessageFormat;
import java.text.StringCharacterIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Scanner;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The smaller classes of the library, and the rarer overloads. */
public class Utilities {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) throws IOException {
        SplittableRandom splittable = new SplittableRandom(42);
        for (RandomGenerator random : List.of(splittable, splittable.split(), new Random(42))) {
            byte[] bytes = new byte[9];
            random.nextBytes(bytes);
            show(() -> List.of(random.nextInt(), random.nextInt(10), random.nextInt(-5, 11), random.nextLong(1000),
                    random.nextBoolean(), random.nextFloat(), random.nextDouble(2, 3), random.ints(3, 0, 9).sum()));
            show(() -> HexFormat.ofDelimiter(":").withUpperCase().formatHex(bytes));
        }
        show(() -> Arrays.toString(HexFormat.ofDelimiter(", ").withPrefix("#").parseHex("#00, #fF, #7a")));
        show(() -> HexFormat.of().toHexDigits(-2) + HexFormat.fromHexDigits("beef"));
        show(() -> HexFormat.of().parseHex("abc"));
        show(() -> HexFormat.of().parseHex("0g"));
        show(() -> HexFormat.ofDelimiter(":").parseHex("00-11"));

        CharacterIterator text = new StringCharacterIterator("stressed", 1, 7, 3);
        for (char c = text.last(); c != CharacterIterator.DONE; c = text.previous()) System.out.print(c);
        System.out.println(" " + text.getIndex());
        PushbackReader lexer = new PushbackReader(new StringReader("<=x"), 2);
        lexer.unread(new char[] {(char) lexer.read(), (char) lexer.read()});
        show(() -> { lexer.unread('!'); return null; });
        char[] all = new char[5];
        show(() -> lexer.read(all) + new String(all).trim() + lexer.read());
        show(() -> new Scanner("a1 b22\nc333").findAll("[a-z](\\d+)").map(match -> match.group(1)).toList());
        show(() -> new Scanner("ab").findAll("a*").map(MatchResult::start).toList());

        show(() -> Math.fma(0.1, 10, -1) + " " + Math.fma(1e308, 2, -1e308) + " " + Math.fma(-0.0, 1, -0.0));
        show(() -> Math.fma(1e308, 9, Double.NEGATIVE_INFINITY) + " " + Math.fma(0.1f, 10f, -1f));
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.freeMemory();
        show(() -> free > 0 && free <= runtime.totalMemory() && runtime.availableProcessors() > 0);

        show(() -> Arrays.equals("banana".toCharArray(), 1, 3, "banana".toCharArray(), 3, 5));
        show(() -> Arrays.mismatch(new long[] {1, 2, 3}, 0, 3, new long[] {0, 1, 2}, 1, 3));
        show(() -> Arrays.compare(new String[] {"a", "B"}, new String[] {"A", "c"}, String.CASE_INSENSITIVE_ORDER));
        show(() -> Arrays.compare(new boolean[] {true}, 0, 2, new boolean[] {false}, 0, 1));
        show(() -> IntStream.of(1, 3).mapMulti((n, out) -> IntStream.range(0, n).forEach(out)).boxed().toList());
        show(() -> Stream.of("ab", "c").mapMultiToInt((word, out) -> word.chars().forEach(out)).sum());
        NavigableMap<Integer, String> view = Collections.unmodifiableNavigableMap(new TreeMap<>(Map.of(1, "a", 5, "b")));
        show(() -> view.floorEntry(4) + " " + view.descendingMap() + view.navigableKeySet().tailSet(1, false));
        show(() -> view.headMap(9, true).pollFirstEntry());
        show(() -> Collections.emptySortedSet().first());
        Spliterator<Integer> rest = new ArrayList<>(List.of(1, 2, 3, 4, 5)).spliterator();
        rest.trySplit().forEachRemaining(System.out::print);
        show(() -> " before " + rest.estimateSize());

        LineNumberReader lines = new LineNumberReader(new StringReader("a\r\nb\n\nlast"));
        show(() -> List.of(lines.read(), lines.read(), lines.getLineNumber(), lines.readLine(), lines.getLineNumber()));
        show(() -> lines.lines().count() + " " + lines.getLineNumber());
        for (int count : new int[] {-1, 0, 1, 1234}) {
            show(() -> MessageFormat.format("{0,choice,0#no files|1#one file|1<{0,number,integer} files}.", count));
        }
        show(() -> System.setProperty("size", "0x10") + " " + Integer.getInteger("size") + Integer.getInteger("none", 3));
        show(() -> System.clearProperty("size") + " " + System.getProperty("size") + Boolean.getBoolean("size"));
        LongAdder total = new LongAdder();
        total.add(5);
        total.decrement();
        show(() -> total.sumThenReset() + " " + total);
    }
}
// expect: [-1540993733, 1, -5, 954, true, 0.5507929, 2.2049018317987756, 19]
// expect: 52:9F:0F:13:57:67:52:47:94
// expect: [-820898446, 5, -5, 916, false, 0.063806176, 2.9909502657777436, 14]
// expect: 35:98:95:01:BE:72:C3:97:6C
// expect: [205897768, 0, 6, 398, true, 0.09132457, 2.9033722646721785, 14]
// expect: 35:9D:41:BA:F7:8A:FE:0D:E1
// expect: [0, -1, 122]
// expect: fffffffe48879
// expect: java.lang.IllegalArgumentException: string length not even: 3
// expect: java.lang.NumberFormatException: not a hexadecimal digit: "g" = 103
// expect: java.lang.IllegalArgumentException: found: "-", expected: ":", index: 2 ch: 45
// expect: essert 1
// expect: java.io.IOException: Pushback buffer overflow
// expect: 3<=x-1
// expect: [1, 22, 333]
// expect: [0, 1, 2]
// expect: 5.551115123125783E-17 1.0E308 -0.0
// expect: -Infinity 1.4901161E-8
// expect: true
// expect: true
// expect: 2
// expect: -1
// expect: java.lang.ArrayIndexOutOfBoundsException: Array index out of range: 2
// expect: [0, 0, 1, 2]
// expect: 294
// expect: 1=a {5=b, 1=a}[5]
// expect: java.lang.UnsupportedOperationException
// expect: java.util.NoSuchElementException
// expect: 12 before 3
// expect: [97, 10, 1, b, 2]
// expect: 2 4
// expect: no files.
// expect: no files.
// expect: one file.
// expect: 1,234 files.
// expect: null 163
// expect: 0x10 nullfalse
// expect: 4 0
