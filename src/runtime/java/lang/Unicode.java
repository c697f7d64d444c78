package java.lang;

/** Looks up the properties of characters beyond ASCII in UnicodeTables, which describes the formats. */
final class Unicode {
    private static final int FULLWIDTH_OFFSET = 0xFF21 - 'A';
    private static final int CATEGORY_BITS = 5;
    private static final int ALTERNATING_CASE = 17;
    private static final int LONGER_RUN = 31;
    private static final int LONGER_RUN_UNIT = 2048;

    /** Where each run of UnicodeTables.CATEGORIES starts; made on first use. */
    private static int[] runStarts;

    private Unicode() {}

    static int category(int codePoint) {
        if (!Character.isValidCodePoint(codePoint)) {
            return Character.UNASSIGNED;
        }
        char[] runs = UnicodeTables.CATEGORIES.value;
        if (runStarts == null) {
            runStarts = startsOf(runs);
        }
        int run = 0;
        for (int step = Integer.highestOneBit(runs.length); step > 0; step >>= 1) {
            if (run + step < runs.length && runStarts[run + step] <= codePoint) {
                run += step;
            }
        }
        if (categoryOf(runs[run]) == LONGER_RUN) {
            run--;
        }
        int category = categoryOf(runs[run]);
        return category == ALTERNATING_CASE ? Character.UPPERCASE_LETTER + (codePoint - runStarts[run] & 1) : category;
    }

    private static int categoryOf(char run) {
        return run & (1 << CATEGORY_BITS) - 1;
    }

    private static int[] startsOf(char[] runs) {
        int[] starts = new int[runs.length];
        for (int run = 1; run < runs.length; run++) {
            char previous = runs[run - 1];
            int unit = categoryOf(previous) == LONGER_RUN ? LONGER_RUN_UNIT : 1;
            starts[run] = starts[run - 1] + (previous >> CATEGORY_BITS) * unit;
        }
        return starts;
    }

    static boolean isIn(String ranges, int codePoint) {
        return find(ranges.value, 2, codePoint) >= 0;
    }

    static int map(String mapping, int codePoint) {
        char[] table = mapping.value;
        int entry = find(table, 3, codePoint);
        if (entry < 0) {
            return codePoint;
        }
        int distance = (short) table[entry + 2];
        boolean isSkipped = (distance == 1 || distance == -1) && (codePoint - table[entry]) % 2 == 1;
        return isSkipped ? codePoint : (char) (codePoint + distance);
    }

    /** What a character becomes in upper case if that is several, as the sharp s becomes SS. Otherwise null. */
    static String toLongerUpperCase(char unit) {
        char[] table = UnicodeTables.TO_LONGER_UPPER_CASE.value;
        int entry = find(table, 5, unit);
        return entry < 0 ? null : new String(CharArrays.slice(table, entry + 2, table[entry + 4] == 0 ? 2 : 3), true);
    }

    static int toTitleCase(int codePoint) {
        boolean differs = find(UnicodeTables.TO_TITLE_CASE.value, 3, codePoint) >= 0;
        return differs ? map(UnicodeTables.TO_TITLE_CASE, codePoint) : Character.toUpperCase(codePoint);
    }

    /** The value of a decimal digit of any script, or -1. */
    static int digit(int codePoint) {
        char[] table = UnicodeTables.DIGITS.value;
        int entry = find(table, 2, codePoint);
        return entry < 0 ? -1 : codePoint - table[entry];
    }

    /** The value of a digit or a Latin letter in radix 36, or -1. */
    static int digitOrLetter(int codePoint) {
        int letter = (codePoint >= FULLWIDTH_OFFSET ? codePoint - FULLWIDTH_OFFSET : codePoint) | 'a' - 'A';
        return letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : digit(codePoint);
    }

    /** The index of the entry whose range holds the code point, or -1. */
    private static int find(char[] table, int entrySize, int codePoint) {
        int low = 0;
        int high = table.length / entrySize;
        while (low < high) {
            int middle = (low + high) / 2;
            int entry = middle * entrySize;
            if (codePoint < table[entry]) {
                high = middle;
            } else if (codePoint > table[entry + 1]) {
                low = middle + 1;
            } else {
                return entry;
            }
        }
        return -1;
    }
}
