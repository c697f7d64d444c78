package java.math;

/** The ways to drop digits from a number. */
public enum RoundingMode {
    UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY;

    public static RoundingMode valueOf(int legacyConstant) {
        if (legacyConstant < 0 || legacyConstant > UNNECESSARY.ordinal()) {
            throw new IllegalArgumentException("argument out of range");
        }
        return values()[legacyConstant];
    }

    BigInteger divide(BigInteger dividend, BigInteger divisor) {
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        BigInteger truncated = division[0];
        if (division[1].signum() == 0) {
            return truncated;
        }
        int sign = dividend.signum() * divisor.signum();
        int versusHalf = division[1].abs().shiftLeft(1).compareTo(divisor.abs());
        boolean awayFromZero = switch (this) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> sign > 0;
            case FLOOR -> sign < 0;
            case HALF_UP -> versusHalf >= 0;
            case HALF_DOWN -> versusHalf > 0;
            case HALF_EVEN -> versusHalf > 0 || versusHalf == 0 && truncated.testBit(0);
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
        return awayFromZero ? truncated.add(BigInteger.valueOf(sign)) : truncated;
    }
}
