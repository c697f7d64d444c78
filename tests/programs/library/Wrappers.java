// Boxes, parsing and bit operations.
public class Wrappers {
    public static void main(String[] args) {
        Integer small = 127, large = 128;
        System.out.println((small == Integer.valueOf(127)) + " " + (large == Integer.valueOf(128)));
        System.out.println(Integer.parseInt("-2147483648") + " " + Long.parseLong("ff", 16) + Integer.decode("-010"));
        System.out.println(Integer.toBinaryString(10) + " " + Long.toHexString(-1) + " " + Integer.toString(-35, 36));
        System.out.println(Integer.bitCount(-2) + " " + Long.numberOfLeadingZeros(1) + " " + Integer.reverse(6));
        System.out.println(Long.toUnsignedString(-1) + " " + Long.hashCode(1L << 40) + " " + Boolean.hashCode(true));
        System.out.println(Double.parseDouble(" 1.5e3d ") + " " + Float.parseFloat(".1") + Double.valueOf("-0x1.8p1"));
        System.out.println(Double.compare(0.0, -0.0) + " " + Double.valueOf(Double.NaN).equals(Double.NaN));
        System.out.println(2e23 + " " + 1e7f + " " + 0.001 + " " + Double.toHexString(0.1));
        attempt(() -> Integer.parseInt("2147483648"));
        attempt(() -> Integer.parseInt("12", 2));
        attempt(() -> Byte.parseByte("200"));
        attempt(() -> Double.parseDouble("1,5"));
        attempt(() -> Double.parseDouble(""));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}

// expect: true false
// expect: -2147483648 255-8
// expect: 1010 ffffffffffffffff -z
// expect: 31 63 1610612736
// expect: 18446744073709551615 256 1231
// expect: 1500.0 0.1-3.0
// expect: 1 true
// expect: 1.9999999999999998E23 1.0E7 0.001 0x1.999999999999ap-4
// expect: java.lang.NumberFormatException: For input string: "2147483648"
// expect: java.lang.NumberFormatException: For input string: "12" under radix 2
// expect: java.lang.NumberFormatException: Value out of range. Value:"200" Radix:10
// expect: java.lang.NumberFormatException: For input string: "1,5"
// expect: java.lang.NumberFormatException: empty String
