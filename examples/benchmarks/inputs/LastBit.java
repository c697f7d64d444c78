import java.util.Random;

// For each of 400,000 arguments, prints the low bits of seven results of Math, and of the same of StrictMath.
public class LastBit {
    static final Random random = new Random(1);

    static double argument(int round) {
        if (round % 4 == 3) return random.nextGaussian() * StrictMath.pow(10, random.nextInt(9) - 4);
        return (2 * random.nextDouble() - 1) * (round % 4 == 2 ? 100 : Math.PI);
    }

    public static void main(String[] args) {
        for (int round = 0; round < 400_000; round++) {
            double x = argument(round), size = Math.abs(x), y = argument(round);
            if (round % 3 == 0) y = Math.rint(y);
            double[] results = {
                Math.sin(x), Math.cos(x), Math.tan(x), Math.exp(x), Math.log(size), Math.log10(size), Math.pow(size, y),
                StrictMath.sin(x), StrictMath.cos(x), StrictMath.tan(x), StrictMath.exp(x), StrictMath.log(size),
                StrictMath.log10(size), StrictMath.pow(size, y),
            };
            StringBuilder line = new StringBuilder();
            for (double result : results) line.append(Double.doubleToLongBits(result) & 0xffff).append(' ');
            System.out.println(line);
        }
    }
}
