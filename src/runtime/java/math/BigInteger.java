package java.math;

import java.util.Random;
import java.util.function.IntBinaryOperator;

/** An immutable integer of any size: a sign and a magnitude. Bit operations act as if on two's complement. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(0, new int[0]);
    public static final BigInteger ONE = new BigInteger(1, new int[] {1});
    public static final BigInteger TWO = new BigInteger(1, new int[] {2});
    public static final BigInteger TEN = new BigInteger(1, new int[] {10});
    private final int signum;
    private final int[] magnitude;

    private BigInteger(int sign, int[] magnitude) {
        this.signum = magnitude.length == 0 ? 0 : sign;
        this.magnitude = magnitude;
    }

    private BigInteger(BigInteger value) {
        this(value.signum, value.magnitude);
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        this(parse(text, radix));
    }

    public BigInteger(byte[] twosComplement) {
        this(ofSignedBytes(twosComplement));
    }

    public BigInteger(int signum, byte[] magnitude) {
        this(signum, Magnitudes.ofBytes(magnitude));
        if (signum < -1 || signum > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        if (signum == 0 && this.magnitude.length > 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
    }

    public BigInteger(int bits, Random random) {
        this(1, randomBytes(bits, random));
    }

    public BigInteger(int bits, int certainty, Random random) {
        this(probablePrime(bits, random));
    }

    public static BigInteger valueOf(long value) {
        if (value >= 0 && value <= 10) {
            int small = (int) value;
            return small == 0 ? ZERO : small == 1 ? ONE : small == 2 ? TWO : small == 10
                    ? TEN : ONE.withMagnitude(new int[] {small});
        }
        return value < 0 ? new BigInteger(-1, Magnitudes.of(-value)) : new BigInteger(1, Magnitudes.of(value));
    }

    public static BigInteger probablePrime(int bits, Random random) {
        if (bits < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        while (true) {
            BigInteger candidate = new BigInteger(bits, random).setBit(bits - 1);
            if (Primes.isPrime(candidate)) {
                return candidate;
            }
        }
    }

    public int signum() {
        return signum;
    }

    public BigInteger negate() {
        return new BigInteger(-signum, magnitude);
    }

    public BigInteger abs() {
        return signum < 0 ? negate() : this;
    }

    public BigInteger add(BigInteger other) {
        return plus(other.signum, other.magnitude);
    }

    public BigInteger subtract(BigInteger other) {
        return plus(-other.signum, other.magnitude);
    }

    public BigInteger multiply(BigInteger other) {
        if (signum == 0 || other.signum == 0) {
            return ZERO;
        }
        return new BigInteger(signum * other.signum, Multiplication.multiply(magnitude, other.magnitude));
    }

    public BigInteger parallelMultiply(BigInteger other) {
        return multiply(other);
    }

    public BigInteger divide(BigInteger divisor) {
        return of(signum * divisor.signum, dividedBy(divisor).quotient);
    }

    public BigInteger remainder(BigInteger divisor) {
        return withMagnitude(dividedBy(divisor).remainder);
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        Division division = dividedBy(divisor);
        return new BigInteger[] {of(signum * divisor.signum, division.quotient), withMagnitude(division.remainder)};
    }

    public BigInteger mod(BigInteger modulus) {
        checkModulus(modulus);
        BigInteger rest = remainder(modulus);
        return rest.signum < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        if (signum == 0) {
            return exponent == 0 ? ONE : ZERO;
        }
        checkBitLength((long) (Magnitudes.bitLength(magnitude) - 1) * exponent);
        // Factors of two are cheaper to shift in afterwards.
        int twos = getLowestSetBit();
        int[] odd = Multiplication.power(Magnitudes.shiftRight(magnitude, twos), Magnitudes.of(exponent), null);
        return new BigInteger(exponent % 2 == 0 ? 1 : signum, Magnitudes.shiftLeft(odd, twos * exponent));
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        BigInteger base = exponent.signum < 0 ? modInverse(modulus) : mod(modulus);
        return of(1, Multiplication.power(base.magnitude, exponent.magnitude, modulus.magnitude)).mod(modulus);
    }

    /** By the extended algorithm of Euclid: each remainder is its factor times this, modulo the modulus. */
    public BigInteger modInverse(BigInteger modulus) {
        BigInteger rest = modulus;
        BigInteger factor = ZERO;
        BigInteger nextRest = mod(modulus);
        BigInteger nextFactor = ONE;
        while (nextRest.signum != 0) {
            BigInteger[] step = rest.divideAndRemainder(nextRest);
            BigInteger following = factor.subtract(step[0].multiply(nextFactor));
            rest = nextRest;
            nextRest = step[1];
            factor = nextFactor;
            nextFactor = following;
        }
        if (!rest.equals(ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return factor.mod(modulus);
    }

    public BigInteger gcd(BigInteger other) {
        int[] a = magnitude;
        int[] b = other.magnitude;
        while (b.length > 0) {
            int[] rest = Division.of(a, b).remainder;
            a = b;
            b = rest;
        }
        return of(1, a);
    }

    /** By Newton's method, from just above the root of the leading half of the bits. */
    public BigInteger sqrt() {
        if (signum < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        int quarter = bitLength() / 4;
        if (quarter < 8) {
            return valueOf((long) Math.sqrt(intValue()));
        }
        BigInteger root = shiftRight(2 * quarter).sqrt().add(ONE).shiftLeft(quarter);
        while (true) {
            BigInteger better = root.add(divide(root)).shiftRight(1);
            if (better.compareTo(root) >= 0) {
                return root;
            }
            root = better;
        }
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || Primes.isPrime(abs());
    }

    public BigInteger nextProbablePrime() {
        if (signum < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        BigInteger candidate = add(ONE);
        while (!Primes.isPrime(candidate)) {
            candidate = candidate.add(ONE);
        }
        return candidate;
    }

    public BigInteger shiftLeft(int distance) {
        return distance >= 0 ? shiftedUp(distance) : shiftedDown(-Math.max(distance, -Integer.MAX_VALUE));
    }

    public BigInteger shiftRight(int distance) {
        return distance >= 0 ? shiftedDown(distance) : shiftedUp(-(long) distance);
    }

    public BigInteger and(BigInteger other) {
        return bitwise(other, (a, b) -> a & b);
    }

    public BigInteger or(BigInteger other) {
        return bitwise(other, (a, b) -> a | b);
    }

    public BigInteger xor(BigInteger other) {
        return bitwise(other, (a, b) -> a ^ b);
    }

    public BigInteger andNot(BigInteger other) {
        return and(other.not());
    }

    public BigInteger not() {
        return negate().subtract(ONE);
    }

    public boolean testBit(int index) {
        checkBitIndex(index);
        return signum < 0 ? !not().testBit(index) : (Magnitudes.word(magnitude, index) & 1) != 0;
    }

    public BigInteger setBit(int index) {
        return or(bit(index));
    }

    public BigInteger clearBit(int index) {
        return andNot(bit(index));
    }

    public BigInteger flipBit(int index) {
        return xor(bit(index));
    }

    public int getLowestSetBit() {
        return signum == 0 ? -1 : Magnitudes.lowestSetBit(magnitude);
    }

    public int bitLength() {
        return Magnitudes.bitLength(unlikeSign());
    }

    public int bitCount() {
        int count = 0;
        for (int limb : unlikeSign()) {
            count += Integer.bitCount(limb);
        }
        return count;
    }

    public int compareTo(BigInteger other) {
        if (signum != other.signum) {
            return signum < other.signum ? -1 : 1;
        }
        return signum * Magnitudes.compare(magnitude, other.magnitude);
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    public boolean equals(Object other) {
        return other instanceof BigInteger that && compareTo(that) == 0;
    }

    /** Taken over 32-bit words, so that hash collections show Java's order. */
    public int hashCode() {
        int hash = 0;
        for (int i = (Magnitudes.bitLength(magnitude) - 1) >> 5; i >= 0; i--) {
            hash = 31 * hash + Magnitudes.word(magnitude, 32 * i);
        }
        return hash * signum;
    }

    public String toString() {
        return toString(10);
    }

    public String toString(int radix) {
        return new Radix(isRadix(radix) ? radix : 10).format(magnitude, signum < 0);
    }

    public byte[] toByteArray() {
        int[] bits = unlikeSign();
        byte[] bytes = new byte[Magnitudes.bitLength(bits) / 8 + 1];
        for (int i = 0; i < bytes.length; i++) {
            bytes[bytes.length - 1 - i] = (byte) (Magnitudes.word(bits, 8 * i) ^ signum >> 1);
        }
        return bytes;
    }

    public int intValue() {
        return signum * Magnitudes.word(magnitude, 0);
    }

    public long longValue() {
        return signum * Magnitudes.doubleWord(magnitude, 0);
    }

    public float floatValue() {
        return (float) ((float) leadingBits() * weightOfLeadingBits());
    }

    public double doubleValue() {
        return leadingBits() * weightOfLeadingBits();
    }

    public long longValueExact() {
        return fitting(64, "long").longValue();
    }

    public int intValueExact() {
        return fitting(32, "int").intValue();
    }

    public short shortValueExact() {
        return fitting(16, "short").shortValue();
    }

    public byte byteValueExact() {
        return fitting(8, "byte").byteValue();
    }

    /** Zero is always the constant, since programs compare with it by ==. */
    private static BigInteger of(int sign, int[] magnitude) {
        return magnitude.length == 0 ? ZERO : new BigInteger(sign, magnitude);
    }

    private static boolean isRadix(int radix) {
        return radix >= 2 && radix <= 36;
    }

    private static BigInteger parse(String text, int radix) {
        if (!isRadix(radix)) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        return of(text.startsWith("-") ? -1 : 1, new Radix(radix).parse(text, start, text.length()));
    }

    private static BigInteger ofSignedBytes(byte[] bytes) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        BigInteger unsigned = new BigInteger(1, bytes);
        return bytes[0] < 0 ? unsigned.subtract(bit(8 * bytes.length)) : unsigned;
    }

    private static byte[] randomBytes(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[(bits + 7) / 8];
        random.nextBytes(bytes);
        if (bits % 8 != 0) {
            bytes[0] &= (1 << bits % 8) - 1;
        }
        return bytes;
    }

    private static BigInteger bit(int index) {
        checkBitIndex(index);
        return ONE.shiftedUp(index);
    }

    private static void checkBitIndex(int index) {
        if (index < 0) {
            throw new ArithmeticException("Negative bit address");
        }
    }

    private static void checkModulus(BigInteger modulus) {
        if (modulus.signum <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
    }

    private static void checkBitLength(long bits) {
        if (bits > Integer.MAX_VALUE) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
    }

    private BigInteger withMagnitude(int[] limbs) {
        return of(signum, limbs);
    }

    private BigInteger plus(int sign, int[] limbs) {
        if (sign == signum) {
            return withMagnitude(Magnitudes.add(magnitude, limbs));
        }
        return Magnitudes.compare(magnitude, limbs) >= 0
                ? withMagnitude(Magnitudes.subtract(magnitude, limbs))
                : of(sign, Magnitudes.subtract(limbs, magnitude));
    }

    private Division dividedBy(BigInteger divisor) {
        if (divisor.signum == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        return Division.of(magnitude, divisor.magnitude);
    }

    private BigInteger shiftedUp(long distance) {
        if (signum == 0) {
            return ZERO;
        }
        checkBitLength(Magnitudes.bitLength(magnitude) + distance);
        return withMagnitude(Magnitudes.shiftLeft(magnitude, (int) distance));
    }

    private BigInteger shiftedDown(int distance) {
        BigInteger shifted = of(1, Magnitudes.shiftRight(unlikeSign(), distance));
        return signum < 0 ? shifted.not() : shifted;
    }

    /** The bits of the two's complement that differ from its sign bit. */
    private int[] unlikeSign() {
        return signum < 0 ? not().magnitude : magnitude;
    }

    private int[] twosComplement(int length) {
        int[] limbs = Magnitudes.resize(magnitude, length);
        return signum < 0 ? Magnitudes.negate(limbs) : limbs;
    }

    private BigInteger bitwise(BigInteger other, IntBinaryOperator operator) {
        int length = Math.max(magnitude.length, other.magnitude.length) + 1;
        int[] limbs = twosComplement(length);
        int[] otherLimbs = other.twosComplement(length);
        for (int i = 0; i < length; i++) {
            limbs[i] = operator.applyAsInt(limbs[i], otherLimbs[i]);
        }
        return limbs[length - 1] == 0
                ? of(1, Magnitudes.trim(limbs)) : of(-1, Magnitudes.trim(Magnitudes.negate(limbs)));
    }

    private int bitsBeyondLong() {
        return Math.max(Magnitudes.bitLength(magnitude) - 63, 0);
    }

    /** The lowest bit is set if any dropped bit was, so that these bits round as the whole number does. */
    private long leadingBits() {
        int dropped = bitsBeyondLong();
        return signum * (Magnitudes.doubleWord(magnitude, dropped) | (getLowestSetBit() < dropped ? 1 : 0));
    }

    private double weightOfLeadingBits() {
        return Math.pow(2, bitsBeyondLong());
    }

    private BigInteger fitting(int bits, String type) {
        if (bitLength() >= bits) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return this;
    }
}
