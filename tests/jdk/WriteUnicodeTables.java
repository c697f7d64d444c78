import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Prints the library's character tables, by asking a JDK 17 about every code point. From the project's root:
 *
 * <pre>java tests/jdk/WriteUnicodeTables.java > src/runtime/java/lang/UnicodeTables.java</pre>
 */
public class WriteUnicodeTables {
    private static final int CATEGORY_BITS = 5;
    private static final int ALTERNATING_CASE = 17;
    private static final int LONGER_RUN = 31;
    private static final int LONGER_RUN_UNIT = 2048;
    private static final int UNITS_PER_LINE = 17;

    public static void main(String[] arguments) {
        System.out.print("""
                package java.lang;

                /**
                 * Character properties of Unicode 13, written by tests/jdk/WriteUnicodeTables.java. They are strings
                 * because a literal takes one word per entry, needs no initialiser, and is linked only where used.
                 *
                 * <p>A set is a sorted list of (first, last). A mapping is a sorted list of (first, last, distance);
                 * a distance of 1 or -1 applies to every other character. Both cover the first plane only.
                 * TO_LONGER_UPPER_CASE is a sorted list of a character, twice, and the three that it becomes; the
                 * last may be 0.
                 *
                 * <p>CATEGORIES covers all planes in runs, each (length << 5 | category). Category 17 alternates upper
                 * and lower case; 31 makes the run before it longer by 2048 times its length.
                 */
                final class UnicodeTables {
                    private UnicodeTables() {}
                """);
        print("DIGITS", set(Character::isDigit));
        print("SPACES", set(Character::isSpaceChar));
        print("WHITESPACE", set(Character::isWhitespace));
        print("OTHER_UPPER_CASE", set(c -> Character.isUpperCase(c) && !is(Character.UPPERCASE_LETTER, c)));
        print("OTHER_LOWER_CASE", set(c -> Character.isLowerCase(c) && !is(Character.LOWERCASE_LETTER, c)));
        print("OTHER_ALPHABETIC", set(c -> Character.isAlphabetic(c) && !Character.isLetter(c)));
        print("TO_UPPER_CASE", mapping(Character::toUpperCase, c -> c));
        print("TO_LONGER_UPPER_CASE", longerUpperCase());
        print("TO_LOWER_CASE", mapping(Character::toLowerCase, c -> c));
        print("TO_TITLE_CASE", mapping(Character::toTitleCase, Character::toUpperCase));
        print("CATEGORIES", categories());
        System.out.println("}");
    }

    private static List<Integer> set(IntPredicate holds) {
        List<Integer> table = new ArrayList<>();
        for (int unit = 0; unit < Character.MAX_VALUE; unit++) {
            if (holds.test(unit)) {
                table.add(unit);
                while (holds.test(unit + 1)) {
                    unit++;
                }
                table.add(unit);
            }
        }
        return table;
    }

    /** Lists where {@code map} differs from {@code usual}. */
    private static List<Integer> mapping(IntUnaryOperator map, IntUnaryOperator usual) {
        IntPredicate isListed = c -> map.applyAsInt(c) != usual.applyAsInt(c);
        List<Integer> table = new ArrayList<>();
        for (int unit = 0; unit < Character.MAX_VALUE; unit++) {
            if (isListed.test(unit)) {
                int first = unit;
                int distance = map.applyAsInt(unit) - unit;
                int step = Math.abs(distance) == 1 ? 2 : 1;
                while (isListed.test(unit + step) && map.applyAsInt(unit + step) == unit + step + distance
                        && (step == 1 || !isListed.test(unit + 1))) {
                    unit += step;
                }
                table.addAll(List.of(first, unit, distance & 0xFFFF));
            }
        }
        return table;
    }

    private static List<Integer> longerUpperCase() {
        List<Integer> table = new ArrayList<>();
        for (char unit = 0; unit < Character.MAX_VALUE; unit++) {
            String upper = String.valueOf(unit).toUpperCase(Locale.ROOT);
            if (upper.length() > 1) {
                ("" + unit + unit + upper + '\0').chars().limit(5).forEach(table::add);
            }
        }
        return table;
    }

    private static List<Integer> categories() {
        List<Integer> table = new ArrayList<>();
        for (int start = 0, end = 0; start <= Character.MAX_CODE_POINT; start = end) {
            while (is(Character.UPPERCASE_LETTER, end) && is(Character.LOWERCASE_LETTER, end + 1)) {
                end += 2;
            }
            int category = end > start ? ALTERNATING_CASE : Character.getType(start);
            while (end <= Character.MAX_CODE_POINT && is(category, end)) {
                end++;
            }
            table.add((end - start) % LONGER_RUN_UNIT << CATEGORY_BITS | category);
            if (end - start >= LONGER_RUN_UNIT) {
                table.add((end - start) / LONGER_RUN_UNIT << CATEGORY_BITS | LONGER_RUN);
            }
        }
        return table;
    }

    private static boolean is(int category, int codePoint) {
        return Character.getType(codePoint) == category;
    }

    private static void print(String name, List<Integer> table) {
        System.out.print("\n    static final String " + name + " =\n            \"");
        for (int index = 0; index < table.size(); index++) {
            if (index > 0 && index % UNITS_PER_LINE == 0) {
                System.out.print("\"\n            + \"");
            }
            // A Unicode escape of a quote, a backslash or a line end would be read as the character itself.
            System.out.printf(table.get(index) < 0x100 ? "\\%03o" : "\\u%04X", table.get(index));
        }
        System.out.println("\";");
    }
}
