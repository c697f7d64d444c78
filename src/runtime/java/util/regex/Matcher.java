package java.util.regex;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import mjc.runtime.Machine;

/** Looks for a pattern in a text, and replaces what it finds. It works on a copy of the text, taken at each reset. */
public final class Matcher implements MatchResult {
    private Pattern pattern;
    private CharSequence input;
    private String text;
    private Backtracker engine;
    private boolean hasMatch;
    /** Where find goes on: after an empty match, one further than where that ended. */
    private int searchStart;
    private int appendPosition;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        reset(input);
    }

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    public Pattern pattern() {
        return pattern;
    }

    public Matcher usePattern(Pattern newPattern) {
        if (newPattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        pattern = newPattern;
        replaceEngine(engine.from, engine.to);
        return this;
    }

    public Matcher reset() {
        return reset(input);
    }

    public Matcher reset(CharSequence newInput) {
        input = newInput;
        text = newInput.toString();
        replaceEngine(0, text.length());
        searchStart = 0;
        appendPosition = 0;
        return this;
    }

    private void replaceEngine(int from, int to) {
        Backtracker earlier = engine;
        engine = new Backtracker(pattern.program, text);
        engine.from = from;
        engine.to = to;
        if (earlier != null) {
            engine.hasTransparentBounds = earlier.hasTransparentBounds;
            engine.hasAnchoringBounds = earlier.hasAnchoringBounds;
        }
        hasMatch = false;
    }

    public Matcher region(int start, int end) {
        reset();
        checkIndex(start, "start");
        checkIndex(end, "end");
        if (start > end) {
            throw new IndexOutOfBoundsException("start > end");
        }
        engine.from = start;
        engine.to = end;
        moveTo(start);
        return this;
    }

    public int regionStart() {
        return engine.from;
    }

    public int regionEnd() {
        return engine.to;
    }

    public boolean hasTransparentBounds() {
        return engine.hasTransparentBounds;
    }

    public Matcher useTransparentBounds(boolean areTransparent) {
        engine.hasTransparentBounds = areTransparent;
        return this;
    }

    public boolean hasAnchoringBounds() {
        return engine.hasAnchoringBounds;
    }

    public Matcher useAnchoringBounds(boolean areAnchoring) {
        engine.hasAnchoringBounds = areAnchoring;
        return this;
    }

    public boolean hitEnd() {
        return engine.hitEnd;
    }

    public boolean matches() {
        return search(engine.from, engine.from, true);
    }

    public boolean lookingAt() {
        return search(engine.from, engine.from, false);
    }

    public boolean find() {
        return search(searchStart, engine.to, false);
    }

    public boolean find(int start) {
        reset();
        checkIndex(start, "Illegal start index");
        moveTo(start);
        return find();
    }

    private boolean search(int firstStart, int lastStart, boolean mustReachEnd) {
        hasMatch = engine.search(firstStart, lastStart, mustReachEnd);
        if (hasMatch) {
            moveTo(engine.groups[1]);
            searchStart += engine.groups[0] == engine.groups[1] ? 1 : 0;
        }
        return hasMatch;
    }

    private void moveTo(int position) {
        searchStart = position;
        engine.previousMatchEnd = position;
    }

    public boolean hasMatch() {
        return hasMatch;
    }

    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    public int groupCount() {
        return pattern.program.groupCount();
    }

    public int start() {
        return start(0);
    }

    public int start(int group) {
        checkGroup(group, "No match available");
        return engine.groups[2 * group];
    }

    public int start(String name) {
        return start(groupNamed(name));
    }

    public int end() {
        return end(0);
    }

    public int end(int group) {
        checkGroup(group, "No match available");
        return engine.groups[2 * group + 1];
    }

    public int end(String name) {
        return end(groupNamed(name));
    }

    public String group() {
        return group(0);
    }

    public String group(int group) {
        checkGroup(group, "No match found");
        int start = engine.groups[2 * group];
        return start == Backtracker.FAILED ? null : text.substring(start, engine.groups[2 * group + 1]);
    }

    public String group(String name) {
        return group(groupNamed(name));
    }

    public MatchResult toMatchResult() {
        Matcher copy = new Matcher(pattern, text);
        copy.hasMatch = hasMatch;
        Machine.copyElements(engine.groups, 0, copy.engine.groups, 0, engine.groups.length);
        return copy;
    }

    public Stream<MatchResult> results() {
        return Stream.generate(this::findResult).takeWhile(Objects::nonNull);
    }

    private MatchResult findResult() {
        return find() ? toMatchResult() : null;
    }

    public String replaceAll(String replacement) {
        return replace(Integer.MAX_VALUE, replacement, null);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(Integer.MAX_VALUE, null, replacer);
    }

    public String replaceFirst(String replacement) {
        return replace(1, replacement, null);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(1, null, replacer);
    }

    private String replace(int limit, String replacement, Function<MatchResult, String> replacer) {
        reset();
        StringBuilder result = new StringBuilder();
        int count = 0;
        for (; count < limit && find(); count++) {
            appendReplacement(result, replacer == null ? replacement : replacer.apply(this));
        }
        return count == 0 ? text : appendTail(result).toString();
    }

    public Matcher appendReplacement(StringBuffer result, String replacement) {
        StringBuilder added = new StringBuilder();
        appendReplacement(added, replacement);
        result.append(added);
        return this;
    }

    public Matcher appendReplacement(StringBuilder result, String replacement) {
        result.append(text, appendPosition, start());
        int index = 0;
        while (index < replacement.length()) {
            char unit = replacement.charAt(index++);
            if (unit == '$') {
                index = appendGroup(result, replacement, index);
            } else if (unit != '\\') {
                result.append(unit);
            } else if (index < replacement.length()) {
                result.append(replacement.charAt(index++));
            } else {
                throw new IllegalArgumentException("character to be escaped is missing");
            }
        }
        appendPosition = end();
        return this;
    }

    /** Follows the reference after a dollar sign, and returns its end. A number takes digits while it names a group. */
    private int appendGroup(StringBuilder result, String replacement, int start) {
        if (start == replacement.length()) {
            throw new IllegalArgumentException("Illegal group reference: group index is missing");
        }
        int end = start + 1;
        int group = digitAt(replacement, start);
        if (replacement.charAt(start) == '{') {
            end = replacement.indexOf('}', start) + 1;
            group = groupInBraces(replacement, start, end);
        } else if (group < 0) {
            throw new IllegalArgumentException("Illegal group reference");
        } else {
            while (digitAt(replacement, end) >= 0 && 10 * group + digitAt(replacement, end) <= groupCount()) {
                group = 10 * group + digitAt(replacement, end++);
            }
        }
        String captured = group(group);
        result.append(captured == null ? "" : captured);
        return end;
    }

    private int groupInBraces(String replacement, int start, int end) {
        if (end == 0) {
            throw new IllegalArgumentException("named capturing group is missing trailing '}'");
        }
        int group = pattern.program.groupNamed(replacement.substring(start + 1, end - 1));
        if (group < 0) {
            throw new IllegalArgumentException("No group with name " + replacement.substring(start, end));
        }
        return group;
    }

    private static int digitAt(String text, int index) {
        return index < text.length() ? "0123456789".indexOf(text.charAt(index)) : -1;
    }

    public StringBuffer appendTail(StringBuffer result) {
        return result.append(text, appendPosition, text.length());
    }

    public StringBuilder appendTail(StringBuilder result) {
        return result.append(text, appendPosition, text.length());
    }

    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + engine.from + "," + engine.to
                + " lastmatch=" + (hasMatch ? group() : "") + "]";
    }

    private int groupNamed(String name) {
        checkGroup(0, "No match found");
        int group = pattern.program.groupNamed(name);
        if (group < 0) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return group;
    }

    private void checkGroup(int group, String complaintWithoutMatch) {
        if (!hasMatch) {
            throw new IllegalStateException(complaintWithoutMatch);
        }
        if (group < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
    }

    private void checkIndex(int index, String complaint) {
        if (index < 0 || index > text.length()) {
            throw new IndexOutOfBoundsException(complaint);
        }
    }
}
