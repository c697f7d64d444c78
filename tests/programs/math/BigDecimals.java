// Scales, rounding and text of BigDecimal.
import java.math.*;

public class BigDecimals {
    public static void main(String[] args) {
        BigDecimal price = new BigDecimal("19.990");
        System.out.println(price.add(BigDecimal.ONE) + " " + price.multiply(price) + " " + price.divide(
                BigDecimal.valueOf(16)) + " " + price.remainder(BigDecimal.valueOf(0.7)));
        System.out.println(new BigDecimal(0.1));
        for (RoundingMode mode : RoundingMode.values()) {
            if (mode != RoundingMode.UNNECESSARY) {
                System.out.print(new BigDecimal("-2.5").setScale(0, mode) + " ");
            }
        }
        System.out.println(new BigDecimal("999.9").round(new MathContext(3)));
        BigDecimal round = new BigDecimal("60000.00").stripTrailingZeros();
        System.out.println(round + " " + round.toEngineeringString() + " " + round.toPlainString() + " "
                + round.movePointLeft(12));
        System.out.println(
                BigDecimal.valueOf(2).sqrt(MathContext.DECIMAL128) + " " + price.pow(-3, MathContext.DECIMAL32));
        System.out.println(price.equals(new BigDecimal("19.99")) + " " + price.compareTo(new BigDecimal("19.99")));
        try {
            BigDecimal.ONE.divide(price);
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage());
        }
    }
}

// expect: 20.990 399.600100 1.249375 0.390
// expect: 0.1000000000000000055511151231257827021181583404541015625
// expect: -3 -2 -2 -3 -3 -2 -2 1.00E+3
// expect: 6E+4 60E+3 60000 6E-8
// expect: 1.414213562373095048801688724209698 0.0001251877
// expect: false 0
// expect: Non-terminating decimal expansion; no exact representable decimal result.
