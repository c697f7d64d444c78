package java.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for a regular expression in a scanner's input, reading on for as long as more text could change the answer. */
final class PatternSearch implements Delimiter {
    static final int NO_HORIZON = -1;

    private final ScannerInput input;
    final Pattern pattern;

    PatternSearch(ScannerInput input, Pattern pattern) {
        this.input = input;
        this.pattern = pattern;
    }

    public int endOfLeadingMatch() {
        Matcher match = search(NO_HORIZON, true);
        return match == null ? 0 : match.end() - input.position;
    }

    /** An empty match at the start does not count. */
    public int endOfToken(int start) {
        Matcher match = search(start, NO_HORIZON, false, true);
        if (match != null && match.end() == input.position + start) {
            match = search(start + 1, NO_HORIZON, false, true);
        }
        return (match == null ? input.text.length() : match.start()) - input.position;
    }

    /** Returns null if there is no match. The matcher's indices are those of the input's present text. */
    Matcher search(int horizon, boolean isAnchored) {
        return search(0, horizon, isAnchored, false);
    }

    /** A token is complete once a delimiter begins, so that a typed line is answered without waiting for the next. */
    private Matcher search(int start, int horizon, boolean isAnchored, boolean seeksTokenEnd) {
        while (true) {
            int available = input.text.length() - input.position;
            boolean seesHorizon = horizon != NO_HORIZON && horizon <= available;
            Matcher matcher = pattern.matcher(input.text).useTransparentBounds(true).useAnchoringBounds(false);
            matcher.region(input.position + start, input.position + (seesHorizon ? horizon : available));
            boolean isFound = isAnchored ? matcher.lookingAt() : matcher.find();
            boolean isSettled = !matcher.hitEnd() || isFound && seeksTokenEnd;
            if (seesHorizon || isSettled || !input.readMore()) {
                return isFound ? matcher : null;
            }
        }
    }
}
