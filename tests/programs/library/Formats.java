// printf rounds the printed digits half up; DecimalFormat rounds the exact value half to even.
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Locale;

public class Formats {
    public static void main(String[] args) throws ParseException {
        System.out.printf("[%5d][%-5d][%05d][%+d][%,d][%(d]%n", 42, 42, -42, 42, 1234567890123L, -42);
        System.out.printf("[%x][%#X][%o][%c][%b][%5.2S][%s][%%]%n", -1, 255, 8, 'c', null, "text", null);
        System.out.printf("[%f][%.1f][%.0f][%,12.2f][%08.3f][%.2f]%n", 1.0 / 3, 0.15, 2.5, 9999.999, -1.5f, -0.001);
        System.out.printf("[%e][%.2E][%g][%.3g][%8f]%n", 12345.678, 0.00012, 1e-5, 999.9, Double.NaN);
        System.out.println(String.format("%2$s %1$s %<s", "a", "b") + String.format(Locale.GERMANY, " %,.2f", 1234.5));
        attempt(() -> System.out.printf("before %d", 1.5));
        attempt(() -> System.out.printf("never %q"));
        attempt(() -> String.format("%s %s", 1));
        attempt(() -> String.format("%.2d", 1));

        for (String pattern : new String[] {"#.#", "0.00", "#,##0.000", "0%", "0.##E0", "#.00;(#)"}) {
            DecimalFormat format = new DecimalFormat(pattern);
            System.out.println(format.format(0.15) + " " + format.format(0.125) + " " + format.format(-12345));
        }
        System.out.println(NumberFormat.getCurrencyInstance(Locale.US).format(-1234.567));
        for (String text : new String[] {"1,5.25E3x", "2E-2", "3E", "-0", "9007199254740993.0", "1E19"}) {
            System.out.print(NumberFormat.getInstance(Locale.US).parse(text) + " ");
        }
        System.out.println(new DecimalFormat("0;0-").parse("12-") + " " + new DecimalFormat("0%").parse("250%"));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }
}

// expect: [   42][42   ][-0042][+42][1,234,567,890,123][(42)]
// expect: [ffffffff][0XFF][10][c][false][   TE][null][%]
// expect: [0.333333][0.2][3][   10,000.00][-001.500][-0.00]
// expect: [1.234568e+04][1.20E-04][1.00000e-05][1.00e+03][     NaN]
// expect: b a a 1.234,50
// expect: before java.util.IllegalFormatConversionException: d != java.lang.Double
// expect: java.util.UnknownFormatConversionException: Conversion = 'q'
// expect: java.util.MissingFormatArgumentException: Format specifier '%s'
// expect: java.util.IllegalFormatPrecisionException: 2
// expect: 0.1 0.1 -12345
// expect: 0.15 0.12 -12345.00
// expect: 0.150 0.125 -12,345.000
// expect: 15% 12% -1234500%
// expect: 1.5E-1 1.25E-1 -1.23E4
// expect: .15 .12 (12345.00)
// expect: -$1,234.57
// expect: 15250 0.02 3 -0.0 9007199254740993 1.0E19 -12 2.5
