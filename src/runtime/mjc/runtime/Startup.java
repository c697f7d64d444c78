package mjc.runtime;

/** What happens before main: sharing out memory, and fetching the arguments. */
public final class Startup {
    private Startup() {}

    /** The stack has a sixteenth of a large memory, and a third of a small one. The rest is the heap. */
    static int stackEnd() {
        int free = Machine.memorySize() - Machine.stackBase();
        return Machine.stackBase() + (free > 1 << 16 ? free >> 4 : free / 3);
    }

    /** Leaves room above the limit for reporting the overflow. */
    static int stackLimit() {
        int end = stackEnd();
        return end - 100 - ((end - Machine.stackBase()) >> 4);
    }

    static void guardStack() {
        Machine.limitStack(stackLimit());
    }

    public static String[] arguments() {
        String[] arguments = new String[Machine.argumentCount()];
        for (int index = 0; index < Machine.arrayLength(arguments); index++) {
            int length = 0;
            while (Machine.argumentCharacter(index, length) >= 0) length++;
            char[] characters = new char[length];
            for (int position = 0; position < length; position++) {
                int character = Machine.argumentCharacter(index, position);
                Machine.poke(Machine.addressOf(characters) + Machine.ELEMENTS + position, character);
            }
            int argument = Machine.addressOf(Machine.stringOf(characters));
            Machine.poke(Machine.addressOf(arguments) + Machine.ELEMENTS + index, argument);
        }
        return arguments;
    }
}
