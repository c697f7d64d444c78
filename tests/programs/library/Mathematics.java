// Rounding, elementary functions and exact arithmetic.
import java.util.Random;

public class Mathematics {
    public static void main(String[] args) {
        System.out.println(Math.round(-2.5) + " " + Math.round(0.49999999999999994) + " " + Math.round(2.5f));
        System.out.println(Math.floorDiv(-7, 2) + " " + Math.floorMod(-7, 2) + " " + Math.abs(Integer.MIN_VALUE));
        System.out.println(Math.max(-0.0, 0.0) + " " + Math.min(1, Double.NaN) + " " + Math.ulp(1f));
        System.out.println(Math.sin(Math.PI) + " " + Math.cos(Math.toRadians(60)) + " " + Math.tan(Math.PI / 4));
        System.out.println(Math.exp(1) + " " + Math.log(10) + " " + Math.pow(1.05, 10) + " " + Math.cbrt(27));
        attempt(() -> Math.addExact(Integer.MAX_VALUE, 1));
        attempt(() -> Math.multiplyExact(1L << 32, 1L << 31));

        Random random = new Random(42);
        System.out.println(random.nextInt() + " " + random.nextInt(100) + " " + random.nextInt(5, 10));
        System.out.println(random.nextLong() + " " + random.nextDouble() + " " + random.nextGaussian());
        System.out.println(random.ints(10, 1, 7).sum());
        attempt(() -> random.nextInt(0));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}

// expect: -2 0 3
// expect: -4 1 -2147483648
// expect: 0.0 NaN 1.1920929E-7
// expect: 1.2246467991473532E-16 0.5000000000000001 0.9999999999999999
// expect: 2.718281828459045 2.302585092994046 1.628894626777442 3.0
// expect: java.lang.ArithmeticException: integer overflow
// expect: java.lang.ArithmeticException: long overflow
// expect: -1170105035 63 8
// expect: 884324181205335268 0.9420735430282128 0.2669736057242196
// expect: 24
// expect: java.lang.IllegalArgumentException: bound must be positive
