package java.math;

/**
 * The quotient and remainder of two magnitudes. Large divisions are split up until multiplying does most of the work.
 */
final class Division {
    private static final int SPLIT_LIMBS = 64;
    final int[] quotient;
    final int[] remainder;

    private Division(int[] quotient, int[] remainder) {
        this.quotient = quotient;
        this.remainder = remainder;
    }

    /** Requires that the divisor is not zero. */
    static Division of(int[] dividend, int[] divisor) {
        int excess = dividend.length - divisor.length;
        if (excess < 0) {
            return new Division(new int[0], dividend);
        }
        if (divisor.length == 1) {
            return byLimb(dividend, divisor[0]);
        }
        if (excess < SPLIT_LIMBS || divisor.length < SPLIT_LIMBS) {
            return longDivide(dividend, divisor);
        }
        return divisor.length > excess + 2
                ? byLeadingLimbs(dividend, divisor, divisor.length - excess - 2)
                : inTwoSteps(dividend, divisor, excess / 2);
    }

    private static Division byLimb(int[] dividend, long divisor) {
        int[] quotient = new int[dividend.length];
        long rest = 0;
        for (int i = dividend.length - 1; i >= 0; i--) {
            rest = (rest << Magnitudes.BITS) + dividend[i];
            quotient[i] = (int) (rest / divisor);
            rest %= divisor;
        }
        return new Division(Magnitudes.trim(quotient), rest == 0 ? new int[0] : new int[] {(int) rest});
    }

    /** Guesses each limb of the quotient from the leading limbs; scaling keeps the guess at most two too high. */
    private static Division longDivide(int[] dividend, int[] divisor) {
        int length = divisor.length;
        int scale = length * Magnitudes.BITS - Magnitudes.bitLength(divisor);
        int[] scaled = Magnitudes.shiftLeft(divisor, scale);
        int[] rest = Magnitudes.resize(Magnitudes.shiftLeft(dividend, scale), dividend.length + 1);
        int[] quotient = new int[dividend.length - length + 1];
        for (int i = quotient.length - 1; i >= 0; i--) {
            long leading = ((long) rest[i + length] << Magnitudes.BITS) + rest[i + length - 1];
            int guess = (int) Math.min(leading / scaled[length - 1], Magnitudes.MASK);
            while (guess > 0 && isTooHigh(guess, leading, rest[i + length - 2], scaled)) {
                guess--;
            }
            int top = rest[i + length] + Multiplication.addMultiple(rest, i, scaled, -guess);
            if (top < 0) {
                Multiplication.addMultiple(rest, i, scaled, 1);
                guess--;
            }
            rest[i + length] = 0;
            quotient[i] = guess;
        }
        return new Division(Magnitudes.trim(quotient), Magnitudes.shiftRight(rest, scale));
    }

    /** Tries a guess on one more limb of each number, which leaves it at most one too high, and rarely that. */
    private static boolean isTooHigh(long guess, long leading, int nextLimb, int[] divisor) {
        long left = leading - guess * divisor[divisor.length - 1];
        return guess * divisor[divisor.length - 2] > (left << Magnitudes.BITS) + nextLimb;
    }

    /** A short quotient hardly depends on the low limbs: without them it comes out right or one too high. */
    private static Division byLeadingLimbs(int[] dividend, int[] divisor, int dropped) {
        int[] quotient = of(Magnitudes.high(dividend, dropped), Magnitudes.high(divisor, dropped)).quotient;
        int[] product = Multiplication.multiply(quotient, divisor);
        if (Magnitudes.compare(product, dividend) > 0) {
            quotient = Magnitudes.subtract(quotient, new int[] {1});
            product = Magnitudes.subtract(product, divisor);
        }
        return new Division(quotient, Magnitudes.subtract(dividend, product));
    }

    private static Division inTwoSteps(int[] dividend, int[] divisor, int lowLimbs) {
        Division upper = of(Magnitudes.high(dividend, lowLimbs), divisor);
        Division lower =
                of(Magnitudes.addShifted(Magnitudes.low(dividend, lowLimbs), upper.remainder, lowLimbs), divisor);
        return new Division(Magnitudes.addShifted(lower.quotient, upper.quotient, lowLimbs), lower.remainder);
    }
}
