package java.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for a regular expression in a scanner's input, reading on for as long as more text could change the answer. */
final class PatternSearch {
    static final int NO_HORIZON = -1;

    private final ScannerInput input;
    final Pattern pattern;

    PatternSearch(ScannerInput input, Pattern pattern) {
        this.input = input;
        this.pattern = pattern;
    }

    /** The offset after a match at the scanner's position, or 0. */
    int endOfLeadingMatch() {
        Matcher match = search(0, NO_HORIZON, true);
        return match == null ? 0 : match.end() - input.position;
    }

    /** The offset of the delimiter that ends the token at {@code start}. An empty one at the start does not count. */
    int endOfToken(int start) {
        Matcher match = search(start, NO_HORIZON, false);
        if (match != null && match.end() == input.position + start) {
            match = search(start + 1, NO_HORIZON, false);
        }
        return (match == null ? input.text.length() : match.start()) - input.position;
    }

    /** Returns null if there is no match. The matcher's indices are those of the input's present text. */
    Matcher search(int start, int horizon, boolean isAnchored) {
        while (true) {
            int available = input.text.length() - input.position;
            boolean seesHorizon = horizon != NO_HORIZON && horizon <= available;
            Matcher matcher = pattern.matcher(input.text).useTransparentBounds(true).useAnchoringBounds(false);
            matcher.region(input.position + start, input.position + (seesHorizon ? horizon : available));
            boolean isFound = isAnchored ? matcher.lookingAt() : matcher.find();
            boolean isSettled = isFound && !isAnchored && horizon == NO_HORIZON && start > 0 || !matcher.hitEnd();
            if (seesHorizon || isSettled || !input.readMore()) {
                return isFound ? matcher : null;
            }
        }
    }
}
