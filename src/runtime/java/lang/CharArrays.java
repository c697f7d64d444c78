package java.lang;

import mjc.runtime.Machine;

/** Copying and searching, shared by String and StringBuilder. The callers check the bounds. */
final class CharArrays {
    private CharArrays() {}

    static char[] slice(char[] text, int start, int count) {
        char[] slice = new char[count];
        Machine.copyElements(text, start, slice, 0, count);
        return slice;
    }

    static boolean occursAt(char[] text, int start, char[] part) {
        for (int index = 0; index < part.length; index++) {
            if (text[start + index] != part[index]) {
                return false;
            }
        }
        return true;
    }

    static int indexOf(char[] text, int length, char[] part, int from) {
        from = from < 0 ? 0 : from > length ? length : from;
        if (part.length == 0) {
            return from;
        }
        char first = part[0];
        for (int last = length - part.length; from <= last; from++) {
            if (text[from] == first && occursAt(text, from, part)) {
                return from;
            }
        }
        return -1;
    }

    static int lastIndexOf(char[] text, int length, char[] part, int from) {
        for (int index = Math.min(from, length - part.length); index >= 0; index--) {
            if (occursAt(text, index, part)) {
                return index;
            }
        }
        return -1;
    }
}
