// java 25
import java.math.BigDecimal;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.regex.*;
import java.util.stream.*;

public class SinceJava17 {
    static void show(Callable<Object> action) {
        try {
            IO.println(action.call());
        } catch (Exception e) {
            IO.println(e);
        }
    }

    public static void main(String[] args) {
        for (int a : new int[] {7, -7, 6, Integer.MIN_VALUE}) {
            show(() -> Math.ceilDiv(a, 2) + " " + Math.ceilMod(a, -3) + " " + Math.clamp(a, -5, 6) + " "
                    + Math.unsignedMultiplyHigh(a, -3) + " " + Math.ceilDivExact(a, -1) + " " + Math.powExact(a, 11));
        }
        show(() -> Math.clamp(-0.0, 0.0, 1) + " " + Math.clamp(Float.NaN, 0, 1) + " " + Math.powExact(-2L, 63));
        show(() -> Math.clamp(1, 3, 2));
        show(() -> Math.unsignedPowExact(2, 31) + " " + Math.TAU + " " + BigDecimal.TWO);
        show(() -> Math.unsignedPowExact(2, 32));
        show(() -> Integer.compress(0xCAFEBABE, 0xFF00FFF0) + " " + Integer.expand(0xCABAB, 0xFF00FFF0));
        for (float f : new float[] {1, -0f, 0.1f, 65504, 65520, 6e-8f, 2.9e-8f, 1e30f, Float.NaN}) {
            IO.print(Float.floatToFloat16(f) + "=" + Float.float16ToFloat(Float.floatToFloat16(f)) + ";");
        }
        show(() -> new StringBuilder().repeat("ab", 2).repeat('-', 3) + " " + "abcabc".indexOf('a', 1, 4)
                + "abcabc".indexOf('a', 1, 3) + "abcabc".indexOf("bc", 2, 5));
        show(() -> "abc".indexOf('a', 2, 1));
        for (int limit = -1; limit < 3; limit++) {
            IO.print(Arrays.toString("boo:::and::foo".splitWithDelimiters("o", limit)));
        }
        Matcher matcher = Pattern.compile("(?<word>[a-z]+)").matcher("12 ab");
        show(() -> matcher.hasMatch() + " " + matcher.find() + matcher.toMatchResult().group("word") + matcher.namedGroups());
        show(() -> HashMap.newHashMap(-1));
        show(() -> Locale.of("nl", "be") + " " + Random.from(new SplittableRandom(1)).nextInt(100));

        show(() -> Stream.of(1, 2, 3, 4, 5).gather(Gatherers.windowFixed(2)).toList());
        show(() -> Stream.of(1, 2, 3, 4).gather(Gatherers.windowSliding(3)).toList());
        show(() -> Stream.of(1, 2).gather(Gatherers.windowSliding(3)).toList());
        show(() -> Stream.of(1, 2, 3).gather(Gatherers.fold(() -> "", (text, n) -> text + n)).findFirst());
        show(() -> Stream.iterate(1, n -> n + 1).gather(Gatherers.scan(() -> 0, Integer::sum)).limit(4).toList());
        Gatherer<Integer, ?, Integer> untilFour = Gatherer.of((none, n, next) -> n < 4 && next.push(n * n));
        show(() -> Stream.iterate(1, n -> n + 1).gather(untilFour.andThen(Gatherers.windowFixed(2))).toList());
        IO.println(IO.readln("Name: "));
    }
}
// expect: 4 1 6 6 -7 1977326743
// expect: -3 2 -5 -10 7 -1977326743
// expect: 3 0 6 5 -6 362797056
// expect: java.lang.ArithmeticException: integer overflow
// expect: 0.0 NaN -9223372036854775808
// expect: java.lang.IllegalArgumentException: 3 > 2
// expect: -2147483648 6.283185307179586 2
// expect: java.lang.ArithmeticException: unsigned integer overflow
// expect: 830379 -905921872
// expect: 15360=1.0;-32768=-0.0;11878=0.099975586;31743=65504.0;31744=Infinity;1=5.9604645E-8;0=0.0;31744=Infinity;32256=NaN;abab--- 3-1-1
// expect: java.lang.StringIndexOutOfBoundsException: Range [2, 1) out of bounds for length 3
// expect: [b, o, , o, :::and::f, o, , o, ][b, o, , o, :::and::f, o, , o][boo:::and::foo][b, o, o:::and::foo]false trueab{word=1}
// expect: java.lang.IllegalArgumentException: Negative number of mappings: -1
// expect: nl_BE 26
// expect: [[1, 2], [3, 4], [5]]
// expect: [[1, 2, 3], [2, 3, 4]]
// expect: [[1, 2]]
// expect: Optional[123]
// expect: [1, 3, 6, 10]
// expect: [[1, 4], [9]]
// expect: Name: null
