package mjc.runtime;

/**
 * Backtraces: captured cheaply as addresses, and turned into text by the machine's source map only when shown. The
 * stock machines have no source map, and so no backtraces.
 */
public final class Backtrace {
    private static final int DEEPEST = 1024;
    /** Room for the calls that make the exception, which are not shown. */
    private static final int UNSHOWN = 32;

    /** Set while an exception is made that will be thrown from elsewhere. */
    static boolean isOff;

    private Backtrace() {}

    /** Null if there is none. */
    public static int[] capture() {
        if (Machine.isStock() || isOff) return null;
        int[] calls = new int[Machine.captureBacktrace(0, DEEPEST + UNSHOWN)];
        Machine.captureBacktrace(Machine.addressOf(calls) + Machine.ELEMENTS, calls.length);
        return calls;
    }

    /** The frames as "Class.method(File.java:line)", less those that were making the exception. */
    public static String[] frames(int[] calls, Throwable exception) {
        String[] frames = new String[0];
        if (Machine.isStock() || calls == null) return frames;
        int count = 0;
        for (int call : calls) {
            Concatenation line = new Concatenation();
            boolean isEmpty = true;
            for (int position = 0, next = 0; next >= 0; position++) {
                next = Machine.frameCharacter(call, position);
                if (next >= 0 && next != '\n') {
                    line.add((char) next);
                    isEmpty = false;
                } else if (!isEmpty) {
                    String frame = line.finish();
                    if (count == frames.length) frames = resized(frames, 2 * count + 4);
                    if (count > 0 || !isMaking(frame, exception)) frames[count++] = frame;
                    line = new Concatenation();
                    isEmpty = true;
                }
            }
        }
        return resized(frames, count < DEEPEST ? count : DEEPEST);
    }

    /** What the compiler noted about the failed check among the calls, or null. */
    public static String note(int[] calls) {
        if (Machine.isStock()) return null;
        for (int call : calls) {
            if (Machine.noteCharacter(call, 0) >= 0) {
                Concatenation note = new Concatenation();
                for (int position = 0, next; (next = Machine.noteCharacter(call, position)) >= 0; position++) {
                    note.add((char) next);
                }
                return note.finish();
            }
        }
        return null;
    }

    private static boolean isMaking(String frame, Throwable exception) {
        for (int type = Machine.descriptorOf(exception); type != 0; type = Machine.superclassOf(type)) {
            String name = Types.stringAt(Machine.nameOf(type));
            if (startsWith(frame, name + ".<init>(") || startsWith(frame, name + ".fillInStackTrace(")) return true;
        }
        return false;
    }

    /** Spares a program that throws from linking the methods of String, which throw in turn. */
    public static boolean startsWith(String text, String prefix) {
        char[] whole = Machine.charactersOf(text);
        int matched = 0;
        for (char expected : Machine.charactersOf(prefix)) {
            if (matched == whole.length || whole[matched++] != expected) return false;
        }
        return true;
    }

    private static String[] resized(String[] frames, int length) {
        String[] result = new String[length];
        Machine.copyElements(frames, 0, result, 0, length < frames.length ? length : frames.length);
        return result;
    }
}
