package java.util.regex;

import java.util.Arrays;
import mjc.runtime.Machine;

/** The instructions for a part of a regular expression, and the ways to combine such parts. */
final class Fragment {
    private int[] code;
    private int length;
    /** The most UTF-16 units that it can match, which bounds the search of a look-behind. */
    private int reach;
    /** The most characters that it can match. */
    private int characters;
    /** Whether all its matches take the same steps: it has no choice, and no count that can vary. */
    private boolean isRigid = true;
    /** Whether Java finds no longest match for it, and so refuses it in a look-behind. */
    boolean isEndless;
    /** Whether it is a group that is not atomic. */
    private boolean isGroup;

    Fragment(int reach, int... code) {
        this.reach = reach;
        characters = Math.min(reach, 1);
        this.code = code;
        length = code.length;
    }

    static Fragment oneOf(CharacterSet set, Program program) {
        return new Fragment(2, Program.ONE_OF, program.addSet(set));
    }

    int[] finish() {
        return emit(Program.ACCEPT).code;
    }

    Fragment then(Fragment next) {
        reach = next.reach > Program.UNBOUNDED - reach ? Program.UNBOUNDED : reach + next.reach;
        characters = (int) Math.min((long) characters + next.characters, Program.UNBOUNDED);
        isRigid &= next.isRigid;
        isEndless |= next.isEndless;
        return append(next.code, next.length);
    }

    Fragment or(Fragment other) {
        Fragment choice = new Fragment(0, Program.TRY_NEXT, length + 2).then(this);
        choice.emit(Program.JUMP, other.length).then(other).reach = Math.max(reach, other.reach);
        choice.characters = Math.max(characters, other.characters);
        choice.isRigid = false;
        return choice;
    }

    Fragment captured(int group, Program program) {
        int slot = program.slotCount++;
        return new Fragment(0, Program.MARK, slot).then(this).emit(Program.CAPTURE, slot, group);
    }

    Fragment asGroup() {
        isGroup = true;
        return this;
    }

    Fragment atomic() {
        return new Fragment(0, Program.ATOMIC, length + 1).then(this).emit(Program.END_OF_BODY);
    }

    Fragment ahead(boolean isWanted) {
        Fragment header = new Fragment(0, Program.AHEAD, isWanted ? 1 : 0, length + 1);
        return header.append(code, length).emit(Program.END_OF_BODY);
    }

    Fragment behind(boolean isWanted) {
        Fragment header = new Fragment(0, Program.BEHIND, isWanted ? 1 : 0, reach, length + 1);
        return header.append(code, length).emit(Program.END_OF_BEHIND);
    }

    /** In a look-behind, Java takes a* and (ab){2} and (a|b)?, but not (ab)* or (a|b){2}. */
    Fragment repeated(int least, int most, int greed, Program program) {
        Fragment result = writtenOut(least, most, greed, program);
        boolean isOptional = least == 0 && most == 1;
        result.isEndless = isEndless || most == Program.UNBOUNDED && characters > 1
                || isGroup && !isRigid && !isOptional && greed != Program.POSSESSIVE;
        result.isRigid = isRigid && least == most;
        result.characters = (int) Math.min((long) characters * most, Program.UNBOUNDED);
        return result;
    }

    /** A single character becomes one instruction; anything else is written out as often as the counts ask. */
    private Fragment writtenOut(int least, int most, int greed, Program program) {
        if (length == 2 && (code[0] == Program.ONE_OF || code[0] == Program.UNIT)) {
            int set = code[0] == Program.ONE_OF ? code[1] : program.addSet(CharacterSet.range(code[1], code[1], 0));
            int runReach = most > Program.UNBOUNDED / 2 ? Program.UNBOUNDED : 2 * most;
            return new Fragment(runReach, Program.RUN_OF, set, least, most, greed);
        }
        Fragment result = new Fragment(0);
        for (int count = 0; count < least; count++) {
            result.then(this);
        }
        int choice = greed == Program.RELUCTANT ? Program.TRY_JUMP : Program.TRY_NEXT;
        if (most == Program.UNBOUNDED) {
            result.then(looped(choice, program.slotCount++));
        } else {
            for (int left = most - least; left > 0; left--) {
                result.emit(choice, left * (length + 2) - 2).then(this);
            }
        }
        return greed == Program.POSSESSIVE ? result.atomic() : result;
    }

    private Fragment looped(int choice, int slot) {
        Fragment turn = new Fragment(0, Program.MARK, slot).then(this).emit(Program.JUMP_IF_STUCK, slot, 2);
        Fragment loop = new Fragment(Program.UNBOUNDED, choice, turn.length + 2).then(turn);
        return loop.emit(Program.JUMP, -(loop.length + 2));
    }

    private Fragment emit(int... instruction) {
        return append(instruction, instruction.length);
    }

    private Fragment append(int[] words, int count) {
        if (count > code.length - length) {
            code = Arrays.copyOf(code, 2 * length + count);
        }
        Machine.copyElements(words, 0, code, length, count);
        length += count;
        return this;
    }
}
