package java.util.regex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mjc.runtime.Splitter;

/** A compiled regular expression. PatternParser turns it into a Program, which a Backtracker runs for a Matcher. */
public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;
    public static final int UNICODE_CHARACTER_CLASS = 256;

    private static final int REMEMBERED = 16;

    /** The methods of String compile their argument at every call, so recent programs are kept, by hash code. */
    private static Pattern[] recent;

    private final String regex;
    private final int flags;
    final Program program;

    private Pattern(String regex, int flags, Program program) {
        this.regex = regex;
        this.flags = flags;
        this.program = program;
    }

    public static Pattern compile(String regex) {
        return compile(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        if (recent == null) {
            recent = new Pattern[REMEMBERED];
        }
        int slot = regex.hashCode() & REMEMBERED - 1;
        Pattern known = recent[slot];
        boolean isKnown = known != null && known.flags == flags && known.regex.equals(regex);
        return recent[slot] = new Pattern(regex, flags, isKnown ? known.program : PatternParser.parse(regex, flags));
    }

    public static boolean matches(String regex, CharSequence input) {
        return compile(regex).matcher(input).matches();
    }

    public static String quote(String text) {
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public Matcher matcher(CharSequence input) {
        return new Matcher(this, input);
    }

    public String pattern() {
        return regex;
    }

    public int flags() {
        return flags;
    }

    public String toString() {
        return regex;
    }

    public String[] split(CharSequence input) {
        return split(input, 0);
    }

    public String[] split(CharSequence input, int limit) {
        return split(input, new Splitter(input.toString(), limit));
    }

    private String[] split(CharSequence input, Splitter splitter) {
        Matcher matcher = matcher(input);
        boolean wantsMore = true;
        while (wantsMore && matcher.find()) {
            wantsMore = splitter.cut(matcher.start(), matcher.end());
        }
        return splitter.finish();
    }

    public String[] splitWithDelimiters(CharSequence input, int limit) {
        return split(input, new Splitter(input.toString(), limit).keepingSeparators());
    }

    public Map<String, Integer> namedGroups() {
        Map<String, Integer> groups = new HashMap<String, Integer>();
        for (int group = 1; group <= program.groupCount(); group++) {
            if (program.groupNames[group] != null) {
                groups.put(program.groupNames[group], group);
            }
        }
        return Map.copyOf(groups);
    }

    public Stream<String> splitAsStream(CharSequence input) {
        return Arrays.stream(split(input));
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }
}
