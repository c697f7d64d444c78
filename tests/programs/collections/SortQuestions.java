import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;

/** A sort asks its comparator what Java's asks, in the same order: on shuffled, nearly sorted and repetitive input. */
public class SortQuestions {
    static int questions;
    static int digest;

    static Integer[] input(Random random, int length, int shape) {
        Integer[] values = new Integer[length];
        for (int i = 0, level = 0; i < length; i++) {
            level = random.nextInt(60) == 0 ? random.nextInt(500) : level + (shape == 2 ? 1 : -1) * random.nextInt(4);
            values[i] = shape == 0 ? random.nextInt(1000) : shape == 1 ? random.nextInt(4) : level;
        }
        return values;
    }

    static String trace(Integer[] values, Comparator<Integer> order) {
        questions = digest = 0;
        try {
            Arrays.sort(values, (a, b) -> {
                questions++;
                digest = 31 * digest + 1009 * a + b;
                return order.compare(a, b);
            });
            return questions + "/" + digest + "/" + Arrays.hashCode(values);
        } catch (IllegalArgumentException complaint) {
            return questions + " " + complaint.getMessage();
        }
    }

    public static void main(String[] args) {
        Random random = new Random(3);
        for (int length : new int[] {2, 31, 32, 33, 65, 200, 700}) {
            for (int shape = 0; shape < 4; shape++) {
                Integer[] values = input(random, length, shape);
                System.out.println(trace(values.clone(), (a, b) -> a / 3 - b / 3) + " "
                        + trace(values.clone(), (a, b) -> a > b ? 1 : -1));
            }
        }
        for (int round = 0; round < 4; round++) {
            System.out.println(trace(input(random, 300, 0), (a, b) -> random.nextInt(3) - 1));
        }
    }
}
// expect: 1/204028/7433 1/204028/7433
// expect: 1/1009/962 1/1009/962
// expect: 1/1009/962 1/1009/962
// expect: 1/-3027/868 1/-3027/868
// expect: 116/1744457898/-1047938506 115/987422503/-1047938506
// expect: 106/1611155284/1879618759 121/-1954617198/-1641038815
// expect: 30/-2101301065/-420933903 101/-893365154/-420933903
// expect: 122/-1538803662/-938351590 30/-1685027045/-65967680
// expect: 120/-211617782/-2062580841 120/-211617782/-2062580841
// expect: 102/1760717758/-306293505 121 Comparison method violates its general contract!
// expect: 31/-357922972/1947677085 91/1773364064/1947677085
// expect: 120/-232941526/2002945835 39/-121587868/-1856544837
// expect: 125/2026860164/-868310545 125/2026860164/-868310545
// expect: 112/139296622/-1493070617 123/-1277689549/-1976967231
// expect: 32/977177869/-1222916806 76/-1206718007/-1222916806
// expect: 116/1265525103/-1517303772 32/1611669290/944783016
// expect: 306/-656718997/-793048652 306/84711543/-119993322
// expect: 260/961321287/-1989932768 283/-234827824/-1604823422
// expect: 64/907066095/1869116935 196/-1326014810/1869116935
// expect: 268/-1768274538/457489326 74/-465070723/-2031524114
// expect: 1284/-1218929234/51854028 1286/2051465803/-1200886512
// expect: 859/-1895551540/2000767157 967/-1066980325/1256845987
// expect: 199/1470839966/-1138926099 670/-1425793489/-1138926099
// expect: 923/-1875247944/-583016361 352/-897166742/-1019310569
// expect: 5735/831224115/1821846708 5731/-1747940222/987317952
// expect: 3037/-1487890326/-893959520 3444/113552519/493798242
// expect: 1893/113614475/-292016412 1363 Comparison method violates its general contract!
// expect: 3781/956359734/-1252696226 1597/-2095824019/1575295366
// expect: 1571/-1061014444/-434250620
// expect: 1571/669792739/-1226760871
// expect: 1569/1977594833/1911267159
// expect: 1632/1210589802/-1736776253
