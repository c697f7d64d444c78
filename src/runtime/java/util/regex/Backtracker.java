package java.util.regex;

import java.util.Arrays;
import mjc.runtime.Machine;

/**
 * Runs a Program on a text. A choice is a recursive call that runs all the rest of the program, so returning FAILED
 * is backtracking, and whoever changed a slot or a group puts it back on the way out.
 */
final class Backtracker {
    static final int FAILED = -1;

    private final int[] code;
    private final CharacterSet[] sets;
    private final int[] slots;
    private final char[] text;
    /** The start and the end of each group; FAILED for one that took no part. */
    final int[] groups;

    /** The part of the text that may be matched. */
    int from;
    int to;
    boolean hasTransparentBounds;
    boolean hasAnchoringBounds = true;
    int previousMatchEnd;
    /** Whether more text could have changed the outcome. */
    boolean hitEnd;
    private boolean mustReachEnd;
    private int lookBehindEnd;

    Backtracker(Program program, String text) {
        code = program.code;
        sets = program.sets;
        slots = new int[program.slotCount];
        groups = new int[2 * (program.groupCount() + 1)];
        this.text = Machine.charactersOf(text);
        to = text.length();
    }

    /** Tries each start from the first to the last. */
    boolean search(int firstStart, int lastStart, boolean mustReachEnd) {
        this.mustReachEnd = mustReachEnd;
        Arrays.fill(groups, FAILED);
        hitEnd = false;
        for (int start = firstStart; start <= lastStart; start++) {
            int end = run(0, start);
            if (end != FAILED) {
                groups[0] = start;
                groups[1] = end;
                return true;
            }
            if (start < to && text[start] >= Character.MIN_SURROGATE && characterAt(start) > Character.MAX_VALUE) {
                start++;
            }
        }
        return false;
    }

    /** Returns where the match ends. */
    private int run(int at, int position) {
        int[] code = this.code;
        while (position != FAILED) {
            switch (code[at]) {
                case Program.UNIT -> {
                    position = hasMore(position) && text[position] == code[at + 1] ? position + 1 : FAILED;
                    at += 2;
                }
                case Program.ONE_OF -> {
                    position = step(sets[code[at + 1]], position);
                    at += 2;
                }
                case Program.JUMP -> at += 2 + code[at + 1];
                case Program.JUMP_IF_STUCK -> at += 3 + (slots[code[at + 1]] == position ? code[at + 2] : 0);
                case Program.TRY_NEXT, Program.TRY_JUMP -> {
                    int firstDistance = code[at] == Program.TRY_JUMP ? code[at + 1] : 0;
                    int end = run(at + 2 + firstDistance, position);
                    if (end != FAILED) {
                        return end;
                    }
                    at += 2 + code[at + 1] - firstDistance;
                }
                case Program.SAME_AS -> {
                    position = sameAs(code[at + 1], code[at + 2], position);
                    at += 3;
                }
                case Program.ANCHOR -> {
                    position = isAnchoredAt(code[at + 1], code[at + 2], position) ? position : FAILED;
                    at += 3;
                }
                default -> {
                    return runRest(at, position);
                }
            }
        }
        return FAILED;
    }

    /** The instructions that see to the rest of the program themselves. */
    private int runRest(int at, int position) {
        return switch (code[at]) {
            case Program.RUN_OF -> runOf(at, position);
            case Program.MARK -> runWith(slots, code[at + 1], position, at + 2, position);
            case Program.CAPTURE -> capture(at, position);
            case Program.ATOMIC, Program.AHEAD, Program.BEHIND -> runBody(at, position);
            case Program.END_OF_BODY -> position;
            case Program.END_OF_BEHIND -> position == lookBehindEnd ? position : FAILED;
            default -> mustReachEnd && position != to ? FAILED : position;
        };
    }

    private int runWith(int[] table, int index, int value, int at, int position) {
        int earlier = table[index];
        table[index] = value;
        int end = run(at, position);
        if (end == FAILED) {
            table[index] = earlier;
        }
        return end;
    }

    private int capture(int at, int position) {
        int index = 2 * code[at + 2];
        int earlierStart = groups[index];
        groups[index] = slots[code[at + 1]];
        int end = runWith(groups, index + 1, position, at + 3, position);
        if (end == FAILED) {
            groups[index] = earlierStart;
        }
        return end;
    }

    private int runOf(int at, int position) {
        CharacterSet set = sets[code[at + 1]];
        int least = code[at + 2];
        int most = code[at + 3];
        int greed = code[at + 4];
        int count = 0;
        for (int wanted = greed == Program.RELUCTANT ? least : most; count < wanted; count++) {
            int next = step(set, position);
            if (next == FAILED) {
                break;
            }
            position = next;
        }
        while (count >= least && position != FAILED) {
            int end = run(at + 5, position);
            if (end != FAILED || greed == Program.POSSESSIVE) {
                return end;
            }
            if (greed == Program.RELUCTANT) {
                position = count++ < most ? step(set, position) : FAILED;
            } else {
                position -= position > 1 && Character.isSurrogatePair(text[position - 2], text[position - 1]) ? 2 : 1;
                count--;
            }
        }
        return FAILED;
    }

    /** A body that matched does not undo its groups when what follows it fails, so that is done here. */
    private int runBody(int at, int position) {
        int[] earlierGroups = groups.clone();
        int body = at + (code[at] == Program.ATOMIC ? 2 : code[at] == Program.AHEAD ? 3 : 4);
        if (code[at] == Program.ATOMIC) {
            position = run(body, position);
        } else if (looksAround(at, body, position) != (code[at + 1] == 1)) {
            position = FAILED;
        }
        int end = run(body + code[body - 1], position);
        if (end == FAILED) {
            Machine.copyElements(earlierGroups, 0, groups, 0, groups.length);
        }
        return end;
    }

    private boolean looksAround(int at, int body, int position) {
        int outerTo = to;
        int outerLookBehindEnd = lookBehindEnd;
        int earliest = position;
        if (code[at] == Program.AHEAD) {
            to = visibleEnd();
        } else {
            earliest = Math.max(visibleStart(), position - code[at + 2]);
            lookBehindEnd = position;
        }
        int start = position;
        while (start >= earliest && run(body, start) == FAILED) {
            start--;
        }
        to = outerTo;
        lookBehindEnd = outerLookBehindEnd;
        return start >= earliest;
    }

    private int visibleStart() {
        return hasTransparentBounds ? 0 : from;
    }

    private int visibleEnd() {
        return hasTransparentBounds ? text.length : to;
    }

    private boolean hasMore(int position) {
        return position < to || !(hitEnd = true);
    }

    private int characterAt(int position) {
        return Character.codePointAt(text, position);
    }

    /** The position after one character of the set. */
    private int step(CharacterSet set, int position) {
        if (position >= to) {
            hitEnd = true;
            return FAILED;
        }
        int character = text[position] < Character.MIN_SURROGATE ? text[position] : characterAt(position);
        return !set.contains(character) ? FAILED : character > Character.MAX_VALUE ? position + 2 : position + 1;
    }

    private int sameAs(int group, int flags, int position) {
        if (2 * group >= groups.length || groups[2 * group] == FAILED) {
            return FAILED;
        }
        for (int index = groups[2 * group]; index < groups[2 * group + 1]; index++, position++) {
            if (!hasMore(position)) {
                return FAILED;
            }
            char unit = text[position];
            if (unit != text[index] && !(CharacterSet.ignoresCaseOf(unit, flags)
                    && Character.toUpperCase(unit) == Character.toUpperCase(text[index]))) {
                return FAILED;
            }
        }
        return position;
    }

    private boolean isAnchoredAt(int letter, int flags, int position) {
        int start = hasAnchoringBounds ? from : 0;
        int end = hasAnchoringBounds ? to : text.length;
        boolean isMultiline = (flags & Pattern.MULTILINE) != 0;
        hitEnd |= position == end && letter != 'A' && letter != 'G' && letter != '^';
        return switch (letter) {
            case 'A' -> position == start;
            case 'z' -> position == end;
            case 'G' -> position == previousMatchEnd;
            case 'b', 'B' -> (isWordAt(position - 1) != isWordAt(position)) == (letter == 'b');
            case '^' -> !isMultiline ? position == start : position < end && (position == start
                    || CharacterSet.endsLine(text[position - 1], flags) && !splitsLineEnd(position, flags));
            default -> position == end || isBeforeLineEnd(position, isMultiline && letter == '$', end, flags);
        };
    }

    private boolean isBeforeLineEnd(int position, boolean ofAnyLine, int end, int flags) {
        if (!CharacterSet.endsLine(text[position], flags) || splitsLineEnd(position, flags)) {
            return false;
        }
        return ofAnyLine || position + 1 == end || position + 2 == end && splitsLineEnd(position + 1, flags);
    }

    private boolean splitsLineEnd(int position, int flags) {
        return (flags & Pattern.UNIX_LINES) == 0 && position > 0
                && text[position - 1] == '\r' && text[position] == '\n';
    }

    private boolean isWordAt(int position) {
        return position >= visibleStart() && position < visibleEnd()
                && (text[position] == '_' || Character.isLetterOrDigit(characterAt(position)));
    }
}
