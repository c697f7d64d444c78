// Arrays, Collections and BitSet.
import java.util.*;

public class Algorithms {
    public static void main(String[] args) {
        Random random = new Random(1);
        int[] numbers = new int[200];
        Arrays.setAll(numbers, i -> random.nextInt(100));
        List<Integer> boxed = new ArrayList<>();
        for (int number : numbers) {
            boxed.add(number);
        }
        Arrays.sort(numbers);
        boxed.sort(Comparator.comparing(number -> number / 10));
        System.out.println(Arrays.hashCode(numbers) + " " + boxed.hashCode() + " " + Arrays.binarySearch(numbers, 50));
        double[] odd = {0.0, Double.NaN, -1.5, -0.0, Double.NEGATIVE_INFINITY, 2};
        Arrays.sort(odd);
        char[] letters = Arrays.copyOf("sort".toCharArray(), 9);
        Arrays.fill(letters, 4, 9, 'p');
        Arrays.sort(letters);
        System.out.println(Arrays.toString(odd) + new String(letters));
        Object[] nested = {new int[] {1, 2}, new String[][] {{"a"}, null}, null};
        nested[2] = nested;
        System.out.println(Arrays.deepToString(nested) + " " + Arrays.deepEquals(new int[][] {{1}}, new int[][] {{1}}));
        List<Integer> cards = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7));
        Collections.shuffle(cards, new Random(42));
        Collections.rotate(cards, -2);
        Collections.reverse(cards);
        System.out.println(
                cards + " " + Collections.max(cards) + " " + Collections.frequency(Collections.nCopies(3, "x"), "x"));
        BitSet primes = new BitSet();
        primes.set(2, 70);
        for (int p = 2; p >= 0; p = primes.nextSetBit(p + 1)) {
            for (int multiple = p * p; multiple < 70; multiple += p) {
                primes.clear(multiple);
            }
        }
        System.out.println(
                primes + " " + primes.cardinality() + " " + primes.previousSetBit(66) + " " + primes.hashCode());
    }
}

// expect: -226727052 -2091491352 92
// expect: [-Infinity, -1.5, -0.0, 0.0, 2.0, NaN]oppppprst
// expect: [[1, 2], [[a], null], [...]] true
// expect: [7, 3, 2, 4, 6, 1, 5] 7 3
// expect: {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67} 19 61 -2002082226
