package mjc.runtime;

/** Stands in for Backtrace in a program that is tight on a stock machine, which has no source map to ask anyway. */
final class NoBacktrace {
    private NoBacktrace() {}

    static String[] frames(int[] calls, Throwable exception) {
        return new String[0];
    }

    static String note(int[] calls) {
        return null;
    }
}
