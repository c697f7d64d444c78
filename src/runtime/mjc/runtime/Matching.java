package mjc.runtime;

/** The two ways in which matching a pattern can fail. */
final class Matching {
    private Matching() {}

    static MatchException noCase() {
        return new MatchException(null, null);
    }

    static MatchException failedAccessor(Throwable thrown) {
        return new MatchException(thrown.toString(), thrown);
    }
}
