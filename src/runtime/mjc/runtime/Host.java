package mjc.runtime;

/** Facts about the computer that the machine runs on. */
public final class Host {
    public static final int SYSTEM = 0;
    public static final int SYSTEM_VERSION = 1;
    public static final int PROCESSOR = 2;
    public static final int USER = 3;
    public static final int HOME_FOLDER = 4;
    static final int ZONE = 5;
    static final int ZONES = 6;
    /** A list of NAME=VALUE. */
    public static final int VARIABLES = 7;
    public static final int TERMINAL = 8;

    private Host() {}

    public static String fact(int fact, String ifUnknown) {
        int length = Machine.hostFact(fact, 0, 0);
        if (length < 0) {
            return ifUnknown;
        }
        char[] text = new char[length];
        Machine.hostFact(fact, Machine.elementsOf(text), length);
        return Machine.stringOf(text);
    }

    public static String[] list(int fact) {
        return items(fact(fact, ""));
    }

    /** The host writes a list with a 0 after each item. */
    static String[] items(String list) {
        int count = 0;
        for (char unit : Machine.charactersOf(list)) {
            count += unit == 0 ? 1 : 0;
        }
        String[] items = new String[count];
        for (int index = 0, start = 0; index < count; start += items[index++].length() + 1) {
            items[index] = list.substring(start, list.indexOf(0, start));
        }
        return items;
    }
}
