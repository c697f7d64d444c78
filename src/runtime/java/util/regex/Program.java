package java.util.regex;

import java.util.Arrays;

/**
 * A regular expression as instructions for the Backtracker. Each is an operation followed by its operands; jumps count
 * from the instruction's end, so a Fragment can be copied anywhere. Positions are noted in numbered slots.
 */
final class Program {
    /** {@code unit}: that UTF-16 unit. */
    static final int UNIT = 0;
    /** {@code set}: one character of the set. */
    static final int ONE_OF = 1;
    /** {@code set least most greed}: a run of characters of the set. */
    static final int RUN_OF = 2;
    /** {@code distance}. */
    static final int JUMP = 3;
    /** {@code distance}: go on, and jump only if that fails. */
    static final int TRY_NEXT = 4;
    /** {@code distance}: jump, and go on only if that fails. */
    static final int TRY_JUMP = 5;
    /** {@code slot}: note the position. */
    static final int MARK = 6;
    /** {@code slot distance}: jump if the position is still the noted one, which ends a loop that matches nothing. */
    static final int JUMP_IF_STUCK = 7;
    /** {@code slot group}: the group lies between the noted position and here. */
    static final int CAPTURE = 8;
    /** {@code group flags}: the text of that group again. */
    static final int SAME_AS = 9;
    /** {@code letter flags}: an anchor or boundary, named as in the expression. */
    static final int ANCHOR = 10;
    /** {@code length}: the body that follows, keeping only its first way to match. */
    static final int ATOMIC = 11;
    /** {@code isWanted length}: whether the body that follows matches from here. */
    static final int AHEAD = 12;
    /** {@code isWanted reach length}: whether the body that follows matches up to here. */
    static final int BEHIND = 13;
    /** Ends the body of ATOMIC or AHEAD. */
    static final int END_OF_BODY = 14;
    /** Ends the body of BEHIND. */
    static final int END_OF_BEHIND = 15;
    /** Ends the program. */
    static final int ACCEPT = 16;

    static final int GREEDY = 0;
    static final int RELUCTANT = 1;
    static final int POSSESSIVE = 2;
    static final int UNBOUNDED = Integer.MAX_VALUE;

    int[] code;
    CharacterSet[] sets = new CharacterSet[4];
    /** Indexed by group, the whole match included; null for a group without a name. */
    String[] groupNames = new String[1];
    int slotCount;
    private int setCount;

    int addSet(CharacterSet set) {
        if (setCount == sets.length) {
            sets = Arrays.copyOf(sets, 2 * setCount);
        }
        sets[setCount] = set;
        return setCount++;
    }

    int addGroup(String name) {
        groupNames = Arrays.copyOf(groupNames, groupNames.length + 1);
        groupNames[groupCount()] = name;
        return groupCount();
    }

    int groupCount() {
        return groupNames.length - 1;
    }

    /** Returns -1 if there is none. */
    int groupNamed(String name) {
        int group = groupCount();
        while (group >= 0 && !name.equals(groupNames[group])) {
            group--;
        }
        return group;
    }
}
