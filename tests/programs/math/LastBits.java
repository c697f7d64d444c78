import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** StrictMath's last bit is not always the nearest one. Each digest covers enough arguments for that to show. */
public class LastBits {
    static long digest(DoubleUnaryOperator function) {
        Random random = new Random(17);
        long digest = 0;
        for (int i = 0; i < 12_000; i++) {
            double argument = (random.nextDouble() - 0.5) * (i % 3 == 0 ? 200 : i % 3 == 1 ? 7 : 0.5);
            digest = 31 * digest + Double.doubleToLongBits(function.applyAsDouble(argument));
        }
        return digest;
    }

    public static void main(String[] args) {
        System.out.println(StrictMath.tan(Math.atan(0.5)) + " " + Math.tan(Math.PI / 4) + " " + Math.tan(Math.PI / 2));
        System.out.println(Math.sin(Math.PI) + " " + Math.cos(Math.PI / 2) + " " + Math.sin(1e9) + " " + Math.tan(-0.0));
        System.out.println(Math.exp(709.7) + " " + Math.exp(-708) + " " + Math.exp(1e-20) + " " + StrictMath.exp(1));
        System.out.println(StrictMath.log(Double.MIN_VALUE) + " " + StrictMath.log10(1e-5) + " " + StrictMath.log(-1));
        System.out.println(Double.doubleToRawLongBits(Double.NaN) + " " + Math.copySign(1f, Float.NaN));
        System.out.println(digest(StrictMath::sin) + " " + digest(StrictMath::cos) + " " + digest(StrictMath::tan));
        System.out.println(digest(StrictMath::exp) + " " + digest(x -> StrictMath.pow(1.7, x)));
        System.out.println(digest(StrictMath::log) + " " + digest(StrictMath::log10));
    }
}
// expect: 0.5 0.9999999999999999 1.633123935319537E16
// expect: 1.2246467991473532E-16 6.123233995736766E-17 0.5458434494486996 -0.0
// expect: 1.6549840276802644E308 3.307553003638408E-308 1.0 2.7182818284590455
// expect: -744.4400719213812 -5.0 NaN
// expect: 9221120237041090560 1.0
// expect: -4735445960074178952 2318378922473304037 -8626932004469595347
// expect: -920664483618791663 -5742568314181878849
// expect: -1589883735509681796 2848271941462841498
