package java.lang;

/**
 * The logarithm by fdlibm's formulas, which Java specifies for StrictMath and so for Random.nextGaussian. The argument
 * is split as 2^k * (1 + f), with 1 + f near 1; log(1 + f) then comes from a polynomial in s = f / (2 + f).
 */
final class StrictLogarithm {
    private static final double LN_2_HIGH = 0x1.62e42feep-1;
    private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;
    /** Where the formulas change, in the top twenty bits of the fraction. */
    private static final int SQUARE_ROOT_OF_TWO = 0x6A09C;
    private static final int FAR_FROM_ONE_START = 0x6147A;
    private static final int FAR_FROM_ONE_END = 0x6B851;

    private StrictLogarithm() {}

    static double log(double value) {
        if (!(value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE)) {
            return Math.log(value);
        }
        int leadingBits = (int) (Double.doubleToRawLongBits(value) >> 32) & 0xFFFFF;
        int k = Math.getExponent(value) + (leadingBits >= SQUARE_ROOT_OF_TWO ? 1 : 0);
        double f = Math.scalb(value, -k) - 1;
        double s = f / (2 + f);
        double shortfall;
        if (leadingBits == 0 || leadingBits >= 0xFFFFE) {
            shortfall = f * f * (0.5 - 1.0 / 3 * f) - k * LN_2_LOW;
        } else if (leadingBits >= FAR_FROM_ONE_START && leadingBits <= FAR_FROM_ONE_END) {
            double halfSquare = 0.5 * f * f;
            shortfall = halfSquare - (s * (halfSquare + polynomial(s * s)) + k * LN_2_LOW);
        } else {
            shortfall = s * (f - polynomial(s * s)) - k * LN_2_LOW;
        }
        return k * LN_2_HIGH - (shortfall - f);
    }

    /** Close to 2z/3 + 2z^2/5 + 2z^3/7 + ..., with the odd and the even powers summed apart. */
    private static double polynomial(double z) {
        double w = z * z;
        double odd = 0x1.5555555555593p-1
                + w * (0x1.2492494229359p-2 + w * (0x1.7466496cb03dep-3 + w * 0x1.2f112df3e5244p-3));
        double even = 0x1.999999997fa04p-2 + w * (0x1.c71c51d8e78afp-3 + w * 0x1.39a09d078c69fp-3);
        return z * odd + w * even;
    }
}
