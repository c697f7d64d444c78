public class Conversions {
    static String of(int x) { return "int"; }
    static String of(long x) { return "long"; }
    static String of(char x) { return "char"; }
    static String of(Object x) { return "Object"; }
    static String of(String x) { return "String"; }
    static String of(int... x) { return "int..."; }
    static String of(Integer a, Object... rest) { return "Integer, ..."; }
    static final String GREETING = "hel" + 'l' + (char) 111 + 1.0f + 2L + (1 < 2);
    static final int SHIFTED = -17 >>> 28 << 33;

    static int length(Object o) {
        if (!(o instanceof String s)) return -1;
        return s.length();
    }

    public static void main(String[] args) {
        byte b = 1; short s = 2; char c = 'c'; boolean yes = args.length == 0; Integer none = null;
        System.out.println(of(b) + of(1L) + of(c) + of(1f) + of("") + of() + of(Integer.valueOf(1)) + of(1, "x"));
        System.out.println(of(yes ? c : 0) + of(yes ? c : b) + of(yes ? s : b) + of(yes ? 1 : 2L) + of(yes ? c : args.length));
        Object promoted = yes ? (Integer) 1 : (Double) 2.0, apart = yes ? 1 : "one", absent = !yes ? 1 : null;
        System.out.println(promoted + " " + apart + " " + absent + " " + (yes ? 'a' : 0) + (yes ? 97 : 'b'));
        Character boxed = 65; Byte small = 'a';
        System.out.println(boxed + " " + small + " " + (long) (Object) 3L + (double) Integer.valueOf(4) + (apart == (Object) 1));
        System.out.println(GREETING + SHIFTED + (GREETING == "hello1.02true") + (int) 1e20 + (byte) 300.7 + 1 / 3f);
        var mixed = switch (c) { case 'a' -> 1; case 'c' -> 2.5f; default -> b; };
        System.out.println(mixed + " " + length("four") + length(4));
        try {
            Integer kept = yes ? none : Integer.valueOf(0), unboxed = yes ? none : 0;
        } catch (NullPointerException e) {
            System.out.println("unboxed null");
        }
    }
}
// expect: intlongcharObjectStringint...ObjectInteger, ...
// expect: charintintlongint
// expect: 1.0 1 null aa
// expect: A 97 34.0true
// expect: hello1.02true30true2147483647440.33333334
// expect: 2.5 4-1
// expect: unboxed null
