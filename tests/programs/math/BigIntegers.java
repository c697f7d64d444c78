// Arithmetic, bits and conversions of BigInteger, at sizes that reach each algorithm.
import java.math.BigInteger;
import java.util.Random;

public class BigIntegers {
    public static void main(String[] args) {
        BigInteger factorial = BigInteger.ONE;
        for (int i = 2; i <= 30; i++) {
            factorial = factorial.multiply(BigInteger.valueOf(i));
        }
        BigInteger negative = new BigInteger("-123456789012345678901");
        System.out.println(
                factorial + " " + factorial.sqrt() + " " + factorial.doubleValue() + " " + factorial.hashCode());
        System.out.println(factorial.divide(negative) + " " + negative.mod(factorial) + " " + factorial.gcd(negative));
        System.out.println(negative.shiftRight(9)
                .toString(16) + " " + negative.and(factorial) + " " + negative.bitCount() + " " + negative.longValue());
        BigInteger mersenne = BigInteger.TWO.pow(89).subtract(BigInteger.ONE);
        System.out.println(mersenne.isProbablePrime(20) + " " + negative.modInverse(mersenne) + " "
                + BigInteger.valueOf(3215031751L).nextProbablePrime());
        Random random = new Random(3);
        BigInteger large = new BigInteger(9000, random);
        BigInteger divisor = new BigInteger(4000, random);
        BigInteger[] division = large.divideAndRemainder(divisor);
        System.out.println(division[0].hashCode() + " " + division[0].multiply(divisor).add(division[1]).equals(large));
        System.out.println(
                divisor.toString().hashCode() + " " + new BigInteger(divisor.toString(7), 7).equals(divisor));
        try {
            factorial.divide(BigInteger.ZERO);
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage());
        }
    }
}

// expect: 265252859812191058636308480000000 16286585271694955 2.6525285981219107E32 -469516826
// expect: -2148548183815 265252859812067601847296134321099 11
// expect: -358a74fc0979b37 265252859812071133243349787475968 34 5670419503621182411
// expect: true 350310514162013978561807656 3215031767
// expect: 836268105 true
// expect: -1312029948 true
// expect: BigInteger divide by zero
