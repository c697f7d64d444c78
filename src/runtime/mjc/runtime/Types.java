package mjc.runtime;

/** Questions about classes that only the run can answer. A class is given by its descriptor. */
public final class Types {
    private Types() {}

    public static boolean isSubtype(int type, int target) {
        while (Machine.elementOf(type) != 0 && Machine.elementOf(target) != 0) {
            type = Machine.elementOf(type);
            target = Machine.elementOf(target);
        }
        for (; type != 0; type = Machine.superclassOf(type)) {
            if (type == target) return true;
            int entry = Machine.interfacesOf(type) + 1;
            for (; Machine.peek(entry) != 0; entry += Machine.TABLE_STEP) {
                if (Machine.peek(entry) == target) return true;
            }
        }
        return false;
    }

    static void checkStore(Object array, Object value) {
        if (value != null && !isSubtype(Machine.descriptorOf(value), Machine.elementOf(Machine.descriptorOf(array)))) {
            Machine.badArrayStore(value);
        }
    }

    /** The null and bounds checks as a subroutine, where code is to be short. Only the checks of the read matter. */
    static void checkIndex(int[] array, int index) {
        int element = array[index];
    }

    /** Null if the class is not an enum. */
    public static Object enumValues(int type) {
        int values = Machine.enumValuesOf(type);
        return values == 0 ? null : Machine.call(values);
    }

    /** Unpacks a text, as described in Machine. */
    public static String stringAt(int text) {
        Concatenation result = new Concatenation();
        for (int entry = text + 1; Machine.peek(entry) != 0; entry += Machine.TABLE_STEP) {
            int word = Machine.peek(entry);
            if (word < 0) result.add((char) -word);
            for (; word > 0; word >>= 8) result.add((char) (word & 255));
        }
        return result.finish();
    }
}
