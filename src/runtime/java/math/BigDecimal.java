package java.math;

import java.util.Objects;

/**
 * An immutable decimal number of any size: an integer times ten to the power of minus its scale. An operation with a
 * MathContext finds the exact result, or enough of it to round correctly, and then rounds.
 */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(BigInteger.ZERO);
    public static final BigDecimal ONE = new BigDecimal(BigInteger.ONE);
    public static final BigDecimal TWO = new BigDecimal(BigInteger.TWO);
    public static final BigDecimal TEN = new BigDecimal(BigInteger.TEN);
    public static final int ROUND_UP = 0;
    public static final int ROUND_DOWN = 1;
    public static final int ROUND_CEILING = 2;
    public static final int ROUND_FLOOR = 3;
    public static final int ROUND_HALF_UP = 4;
    public static final int ROUND_HALF_DOWN = 5;
    public static final int ROUND_HALF_EVEN = 6;
    public static final int ROUND_UNNECESSARY = 7;
    private static final int LARGEST_EXPONENT = 999_999_999;
    private final BigInteger unscaled;
    private final int scale;

    private BigDecimal(BigDecimal value) {
        this(value.unscaled, value.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = Objects.requireNonNull(unscaled);
        this.scale = scale;
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(int value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(String text) {
        this(DecimalText.parse(text));
    }

    public BigDecimal(char[] text) {
        this(new String(text));
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(int value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(long value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(double value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(String value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public static BigDecimal valueOf(long value) {
        return valueOf(value, 0);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(double value) {
        return new BigDecimal(Double.toString(value));
    }

    public int signum() {
        return unscaled.signum();
    }

    public int scale() {
        return scale;
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public int precision() {
        // The bits give a number of digits that is right or slightly too low.
        BigInteger size = unscaled.abs();
        int digits = (int) ((size.bitLength() - 1) * 0.30102999) + 1;
        for (BigInteger limit = powerOfTen(digits); size.compareTo(limit) >= 0; limit =
                limit.multiply(BigInteger.TEN)) {
            digits++;
        }
        return digits;
    }

    public BigDecimal ulp() {
        return new BigDecimal(BigInteger.ONE, scale);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal subtract(BigDecimal other) {
        return add(other.negate());
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal plus(MathContext context) {
        return plus().round(context);
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        return add(other).round(context);
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return subtract(other).round(context);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    public BigDecimal divide(BigDecimal divisor) {
        checkDivisor(divisor);
        // A quotient that ends needs at most one more digit for each factor two or five in the divisor.
        BigDecimal quotient = stickyQuotient(divisor, divisor.unscaled.bitLength());
        if (quotient.multiply(divisor).compareTo(this) != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        return quotient.strippedTo((long) scale - divisor.scale);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.getPrecision() == 0) {
            return divide(divisor);
        }
        checkDivisor(divisor);
        BigDecimal quotient =
                stickyQuotient(divisor, Math.max(context.getPrecision() + divisor.precision() - precision() + 1, 0));
        BigDecimal rounded = quotient.round(context);
        return rounded.compareTo(quotient) == 0 ? rounded.strippedTo((long) scale - divisor.scale) : rounded;
    }

    public BigDecimal divide(BigDecimal divisor, int resultScale, RoundingMode mode) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(unscaled.bitLength() < 64 ? "/ by zero" : "BigInteger divide by zero");
        }
        long shift = (long) resultScale + divisor.scale - scale;
        BigInteger quotient = shift >= 0
                ? mode.divide(unscaled.multiply(powerOfTen(shift)), divisor.unscaled)
                : mode.divide(unscaled, divisor.unscaled.multiply(powerOfTen(-shift)));
        return new BigDecimal(quotient, resultScale);
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int resultScale, int mode) {
        return divide(divisor, resultScale, legacyMode(mode));
    }

    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        checkDivisor(divisor);
        int preferred = checkedScale((long) scale - divisor.scale);
        BigDecimal whole = divide(divisor, 0, RoundingMode.DOWN);
        return preferred > 0 ? whole.setScale(preferred) : whole.strippedTo(preferred);
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        BigDecimal whole = divideToIntegralValue(divisor);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    public BigDecimal pow(int exponent) {
        checkExponent(exponent, 0);
        return of(unscaled.pow(exponent), (long) scale * exponent);
    }

    /** By the algorithm of ANSI X3.274, which rounds each step to a few more digits than asked for. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.getPrecision() == 0) {
            return pow(exponent);
        }
        checkExponent(exponent, -LARGEST_EXPONENT);
        int count = Math.abs(exponent);
        int exponentDigits = valueOf(count).precision();
        if (exponentDigits > context.getPrecision()) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.getPrecision() + exponentDigits + 1, context.getRoundingMode());
        BigDecimal result = ONE;
        for (int bit = Integer.highestOneBit(count); bit > 0; bit >>= 1) {
            result = result.multiply(result, working);
            if ((count & bit) != 0) {
                result = result.multiply(this, working);
            }
        }
        return (exponent < 0 ? ONE.divide(result, working) : result).round(context);
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        }
        int rootScale = Math.floorDiv(scale, 2) + context.getPrecision() + 2;
        BigInteger[] root = unscaledAt(2 * rootScale).sqrtAndRemainder();
        if (root[1].signum() != 0
                && (context.getPrecision() == 0 || context.getRoundingMode() == RoundingMode.UNNECESSARY)) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        BigDecimal rounded = withStickyDigit(root[0], root[1].signum(), rootScale).round(context);
        return rounded.strippedTo(scale / 2);
    }

    public BigDecimal round(MathContext context) {
        int surplus = context.getPrecision() == 0 ? 0 : precision() - context.getPrecision();
        // Rounding 999 up gives a digit more, which a second round drops.
        return surplus <= 0
                ? this : setScale(checkedScale((long) scale - surplus), context.getRoundingMode()).round(context);
    }

    public BigDecimal setScale(int newScale) {
        return setScale(newScale, RoundingMode.UNNECESSARY);
    }

    public BigDecimal setScale(int newScale, RoundingMode mode) {
        return newScale == scale ? this : divide(ONE, newScale, mode);
    }

    public BigDecimal setScale(int newScale, int mode) {
        return setScale(newScale, legacyMode(mode));
    }

    public BigDecimal scaleByPowerOfTen(int exponent) {
        return of(unscaled, (long) scale - exponent);
    }

    public BigDecimal movePointLeft(int places) {
        return movePointRight(-places);
    }

    public BigDecimal movePointRight(int places) {
        BigDecimal moved = scaleByPowerOfTen(places);
        return places != 0 && moved.scale < 0 ? moved.setScale(0) : moved;
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : strippedTo(Integer.MIN_VALUE);
    }

    public int compareTo(BigDecimal other) {
        if (signum() != other.signum() || signum() == 0) {
            return Integer.compare(signum(), other.signum());
        }
        // Numbers of very different sizes are told apart without writing out the zeros between them.
        long gap = roughExponent() - other.roughExponent();
        if (Math.abs(gap) > 2) {
            return gap > 0 ? signum() : -signum();
        }
        int common = Math.max(scale, other.scale);
        return unscaledAt(common).compareTo(other.unscaledAt(common));
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public boolean equals(Object other) {
        return other instanceof BigDecimal that && scale == that.scale && unscaled.equals(that.unscaled);
    }

    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    public String toString() {
        return sign() + DecimalText.scientific(unscaled.abs().toString(), scale, 1);
    }

    public String toEngineeringString() {
        return sign() + DecimalText.scientific(unscaled.abs().toString(), scale, 3);
    }

    public String toPlainString() {
        return sign() + DecimalText.plain(unscaled.abs().toString(), scale);
    }

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    public int intValue() {
        return toBigInteger().intValue();
    }

    public long longValue() {
        return toBigInteger().longValue();
    }

    public float floatValue() {
        return Float.parseFloat(toString());
    }

    public double doubleValue() {
        return Double.parseDouble(toString());
    }

    public long longValueExact() {
        return fitting(64).longValue();
    }

    public int intValueExact() {
        return fitting(32).intValue();
    }

    public short shortValueExact() {
        return fitting(16).shortValue();
    }

    public byte byteValueExact() {
        return fitting(8).byteValue();
    }

    private static BigDecimal of(BigInteger unscaled, long scale) {
        return new BigDecimal(unscaled, checkedScale(scale));
    }

    private static int checkedScale(long scale) {
        if (scale != (int) scale) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return (int) scale;
    }

    private static BigInteger powerOfTen(long exponent) {
        return exponent == 0 ? BigInteger.ONE : BigInteger.TEN.pow(checkedScale(exponent));
    }

    /** A double is an integer times a power of two, and 1/2^n is 5^n/10^n. */
    private static BigDecimal exactly(double value) {
        if (Double.isNaN(value) || Double.isInfinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        if (value == 0) {
            return ZERO;
        }
        long bits = Double.doubleToLongBits(value);
        int biased = (int) (bits >> 52) & 0x7FF;
        long fraction = bits & (1L << 52) - 1;
        long significand = biased == 0 ? fraction << 1 : fraction | 1L << 52;
        int zeros = Long.numberOfTrailingZeros(significand);
        int exponent = biased - 1075 + zeros;
        BigInteger odd = BigInteger.valueOf((value < 0 ? -significand : significand) >> zeros);
        return exponent >= 0
                ? new BigDecimal(odd.shiftLeft(exponent))
                : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    /** Appends a last digit of 1, 0 or -1 that stands for all that was cut off, so that rounding comes out right. */
    private static BigDecimal withStickyDigit(BigInteger truncated, int restSign, long scale) {
        return of(truncated.multiply(BigInteger.TEN).add(BigInteger.valueOf(restSign)), scale + 1);
    }

    private static RoundingMode legacyMode(int mode) {
        if (mode < ROUND_UP || mode > ROUND_UNNECESSARY) {
            throw new IllegalArgumentException("Invalid rounding mode");
        }
        return RoundingMode.valueOf(mode);
    }

    private static void checkExponent(int exponent, int smallest) {
        if (exponent < smallest || exponent > LARGEST_EXPONENT) {
            throw new ArithmeticException("Invalid operation");
        }
    }

    private void checkDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }

    private BigDecimal stickyQuotient(BigDecimal divisor, int extraDigits) {
        BigInteger[] division = unscaled.multiply(powerOfTen(extraDigits)).divideAndRemainder(divisor.unscaled);
        return withStickyDigit(division[0], division[1].signum() * divisor.signum(),
                (long) scale - divisor.scale + extraDigits);
    }

    /** Requires a scale that is not below the present one. */
    private BigInteger unscaledAt(int largerScale) {
        return largerScale == scale ? unscaled : unscaled.multiply(powerOfTen((long) largerScale - scale));
    }

    /** Drops trailing zeros, but only down to the preferred scale. */
    private BigDecimal strippedTo(long preferredScale) {
        if (signum() == 0) {
            return of(unscaled, preferredScale);
        }
        BigInteger digits = unscaled;
        int remaining = scale;
        while (remaining > preferredScale) {
            BigInteger[] division = digits.divideAndRemainder(BigInteger.TEN);
            if (division[1].signum() != 0) {
                break;
            }
            digits = division[0];
            remaining--;
        }
        return new BigDecimal(digits, remaining);
    }

    /** The decimal logarithm of the size, give or take one. */
    private long roughExponent() {
        return (long) (unscaled.bitLength() * 0.30102999566) - scale;
    }

    private String sign() {
        return signum() < 0 ? "-" : "";
    }

    private BigInteger fitting(int bits) {
        if (toBigInteger().bitLength() >= 64 || toBigIntegerExact().bitLength() >= bits) {
            throw new ArithmeticException("Overflow");
        }
        return toBigInteger();
    }
}
