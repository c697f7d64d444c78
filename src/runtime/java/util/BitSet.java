package java.util;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import mjc.runtime.Machine;

/** A set of small natural numbers, one bit each. The words are ints, the machine's own size. */
public class BitSet implements Cloneable, Serializable {
    /** Always of even length, since Java counts in 64-bit words. */
    private int[] words;

    public BitSet() {
        this(64);
    }

    public BitSet(int capacity) {
        if (capacity < 0) {
            throw new NegativeArraySizeException("nbits < 0: " + capacity);
        }
        words = new int[capacity == 0 ? 0 : wordsUpTo(capacity - 1)];
    }

    public static BitSet valueOf(long[] longs) {
        BitSet set = new BitSet(64 * longs.length);
        for (int i = 0; i < set.words.length; i++) {
            set.words[i] = (int) (longs[i / 2] >> 32 * i);
        }
        set.trim();
        return set;
    }

    public static BitSet valueOf(byte[] bytes) {
        BitSet set = new BitSet(8 * bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            set.words[i / 4] |= (bytes[i] & 0xFF) << 8 * i;
        }
        set.trim();
        return set;
    }

    public long[] toLongArray() {
        long[] longs = new long[(length() + 63) / 64];
        for (int i = 0; i < longs.length; i++) {
            longs[i] = (long) words[2 * i + 1] << 32 | words[2 * i] & 0xFFFFFFFFL;
        }
        return longs;
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) / 8];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i / 4] >> 8 * i);
        }
        return bytes;
    }

    public boolean get(int index) {
        checkIndex("bitIndex", index);
        return (word(index >> 5) & 1 << index) != 0;
    }

    public void set(int index) {
        checkIndex("bitIndex", index);
        reach(index);
        words[index >> 5] |= 1 << index;
    }

    public void clear(int index) {
        checkIndex("bitIndex", index);
        if (index >> 5 < words.length) {
            words[index >> 5] &= ~(1 << index);
        }
    }

    public void flip(int index) {
        checkIndex("bitIndex", index);
        reach(index);
        words[index >> 5] ^= 1 << index;
    }

    public void set(int index, boolean value) {
        if (value) {
            set(index);
        } else {
            clear(index);
        }
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        BitSet part = new BitSet(Math.max(Math.min(to, length()) - from, 0));
        for (int bit = nextSetBit(from); bit >= 0 && bit < to; bit = nextSetBit(bit + 1)) {
            part.set(bit - from);
        }
        return part;
    }

    public void set(int from, int to) {
        checkRange(from, to);
        applyMask(from, to, (word, mask) -> word | mask);
    }

    public void clear(int from, int to) {
        checkRange(from, to);
        applyMask(from, Math.min(to, length()), (word, mask) -> word & ~mask);
    }

    public void flip(int from, int to) {
        checkRange(from, to);
        applyMask(from, to, (word, mask) -> word ^ mask);
    }

    public void set(int from, int to, boolean value) {
        if (value) {
            set(from, to);
        } else {
            clear(from, to);
        }
    }

    public void clear() {
        words = new int[words.length];
    }

    public int nextSetBit(int from) {
        checkIndex("fromIndex", from);
        return scanUp(from, 0);
    }

    public int nextClearBit(int from) {
        checkIndex("fromIndex", from);
        int found = scanUp(from, -1);
        return found >= 0 ? found : Math.max(from, size());
    }

    public int previousSetBit(int from) {
        return scanDown(Math.min(from, size()), 0);
    }

    public int previousClearBit(int from) {
        return scanDown(from, -1);
    }

    public int size() {
        return 32 * words.length;
    }

    public int length() {
        return scanDown(size(), 0) + 1;
    }

    public boolean isEmpty() {
        return scanUp(0, 0) < 0;
    }

    public int cardinality() {
        int count = 0;
        for (int word : words) {
            count += Integer.bitCount(word);
        }
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = 0; i < words.length; i++) {
            if ((words[i] & other.word(i)) != 0) {
                return true;
            }
        }
        return false;
    }

    public void and(BitSet other) {
        for (int i = 0; i < words.length; i++) {
            words[i] &= other.word(i);
        }
    }

    public void andNot(BitSet other) {
        for (int i = 0; i < words.length; i++) {
            words[i] &= ~other.word(i);
        }
    }

    public void or(BitSet other) {
        reach(other.length() - 1);
        for (int i = 0; i < words.length; i++) {
            words[i] |= other.word(i);
        }
    }

    public void xor(BitSet other) {
        reach(other.length() - 1);
        for (int i = 0; i < words.length; i++) {
            words[i] ^= other.word(i);
        }
    }

    public IntStream stream() {
        return IntStream.iterate(nextSetBit(0), bit -> bit >= 0, bit -> nextSetBit(bit + 1));
    }

    public boolean equals(Object other) {
        if (!(other instanceof BitSet that)) {
            return false;
        }
        for (int i = 0; i < words.length || i < that.words.length; i++) {
            if (word(i) != that.word(i)) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        long[] longs = toLongArray();
        long hash = 1234;
        for (int i = 0; i < longs.length; i++) {
            hash ^= longs[i] * (i + 1);
        }
        return Long.hashCode(hash);
    }

    public Object clone() {
        BitSet copy = (BitSet) Machine.copyOf(this);
        copy.words = words.clone();
        return copy;
    }

    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (int bit = nextSetBit(0); bit >= 0; bit = nextSetBit(bit + 1)) {
            text.append(text.length() > 1 ? ", " : "").append(bit);
        }
        return text.append('}').toString();
    }

    private static int wordsUpTo(int index) {
        return 2 * ((index >> 6) + 1);
    }

    private static void checkIndex(String name, int index) {
        if (index < 0) {
            throw new IndexOutOfBoundsException(name + " < 0: " + index);
        }
    }

    private static void checkRange(int from, int to) {
        checkIndex("fromIndex", from);
        checkIndex("toIndex", to);
        if (from > to) {
            throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
        }
    }

    private int word(int position) {
        return position < words.length ? words[position] : 0;
    }

    private void reach(int index) {
        if (index >> 5 >= words.length) {
            words = ArrayBlocks.copy(words, 0, new int[Math.max(2 * words.length, wordsUpTo(index))]);
        }
    }

    private void trim() {
        words = ArrayBlocks.copy(words, 0, new int[wordsUpTo(length() - 1)]);
    }

    /** Combines each word that a range touches with the mask of the range's bits in it. */
    private void applyMask(int from, int to, IntBinaryOperator operator) {
        if (from >= to) {
            return;
        }
        reach(to - 1);
        int first = from >> 5;
        int last = (to - 1) >> 5;
        for (int i = first; i <= last; i++) {
            words[i] = operator.applyAsInt(words[i], (i == first ? -1 << from : -1) & (i == last ? -1 >>> -to : -1));
        }
    }

    /** The first stored bit from an index on that differs from the bits of the background word, or -1. */
    private int scanUp(int from, int background) {
        int mask = -1 << from;
        for (int i = from >> 5; i < words.length; i++) {
            int found = (words[i] ^ background) & mask;
            if (found != 0) {
                return 32 * i + Integer.numberOfTrailingZeros(found);
            }
            mask = -1;
        }
        return -1;
    }

    private int scanDown(int from, int background) {
        if (from < -1) {
            throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        }
        int mask = -1 >>> ~from;
        for (int i = from >> 5; i >= 0; i--) {
            int found = (word(i) ^ background) & mask;
            if (found != 0) {
                return 32 * i + 31 - Integer.numberOfLeadingZeros(found);
            }
            mask = -1;
        }
        return -1;
    }
}
