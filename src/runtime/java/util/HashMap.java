package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;

/**
 * A hash table with a chain of nodes in each bucket.
 *
 * Programs print their maps, so the order of iteration is the one Java shows. It follows from these rules: the table's
 * length is a power of two; put appends to a chain and grows the table afterwards; the computing methods prepend and
 * grow it beforehand; growing keeps the order within chains; and a long chain doubles a small table, or gets a
 * BucketTree in a large one.
 */
@mjc.runtime.Shows("map buckets table by next")
public class HashMap<K, V> extends NodeMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private static final int DEFAULT_CAPACITY = 16;
    private static final int LONGEST_TABLE = 1 << 30;
    private static final int LONG_CHAIN = 8;
    private static final int SMALLEST_TABLE_WITH_TREES = 64;
    private final float loadFactor;
    /** Null until the first entry arrives. */
    private HashNode<K, V>[] table;
    /** The trees of the crowded buckets, by the same index as the table; null while there are none. */
    private BucketTree<K, V>[] trees;
    /** The size beyond which the table grows or, while there is no table, its length to be (0 for the default). */
    private int threshold;
    private int size;

    public HashMap() {
        loadFactor = 0.75f;
    }

    public HashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        this.threshold = powerOfTwoFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        copyFrom(source);
    }

    public static <K, V> HashMap<K, V> newHashMap(int expectedSize) {
        return new HashMap<K, V>(capacityFor(expectedSize, "mappings"));
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        copyFrom(other);
    }

    public void clear() {
        for (int i = 0; size > 0 && i < table.length; i++) {
            table[i] = null;
        }
        forgetEntries();
        modCount++;
    }

    /** As in Java, a change by the action is reported only once all entries have had their turn. */
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int knownChanges = modCount;
        visitAll(action);
        checkUnchanged(knownChanges);
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.HashEntries<K, V>(this);
    }

    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>) shallowCopy();
        copy.forgetEntries();
        copy.table = null;
        copy.threshold = 0;
        copy.copyFrom(this);
        return copy;
    }

    /** The capacity at which so many entries fit without growing. */
    static int capacityFor(int expectedSize, String what) {
        if (expectedSize < 0) {
            throw new IllegalArgumentException("Negative number of " + what + ": " + expectedSize);
        }
        return (int) Math.ceil(expectedSize / 0.75);
    }

    Set<K> newKeyView() {
        return new MapViews.HashKeys<K>(this);
    }

    Collection<V> newValueView() {
        return new MapViews.HashValues<V>(this);
    }

    /** Growing moves the nodes to another table, and ends the walk. */
    void visitAll(BiConsumer<? super K, ? super V> action) {
        HashNode<K, V>[] walked = table;
        for (int index = 0; table == walked && walked != null && index < walked.length; index++) {
            for (HashNode<K, V> node = walked[index]; node != null; node = node.next) {
                action.accept(node.key, node.value);
            }
        }
    }

    /** Drops all that refers to the entries, other than the table. */
    void forgetEntries() {
        trees = null;
        size = 0;
    }

    HashNode<K, V> newNode(int hash, K key, V value) {
        return new HashNode<K, V>(hash, key, value);
    }

    /** Called once a new entry is in place. */
    void added() {}

    final MapNode<K, V> findNode(Object key) {
        if (size == 0) {
            return null;
        }
        int hash = hashOf(key);
        int index = hash & (table.length - 1);
        if (trees != null && trees[index] != null) {
            return trees[index].find(hash, key);
        }
        for (HashNode<K, V> node = table[index]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || key != null && key.equals(node.key))) {
                return node;
            }
        }
        return null;
    }

    final V store(K key, V value, boolean overwrite) {
        if (table == null) {
            grow();
        }
        int hash = hashOf(key);
        int index = hash & (table.length - 1);
        if (trees != null && trees[index] != null) {
            HashNode<K, V> found = trees[index].find(hash, key);
            if (found != null) {
                return reuse(found, value, overwrite);
            }
            table[index] = trees[index].add(newNode(hash, key, value));
        } else {
            HashNode<K, V> last = null;
            int length = 0;
            for (HashNode<K, V> node = table[index]; node != null; node = node.next) {
                if (node.hash == hash && (node.key == key || key != null && key.equals(node.key))) {
                    return reuse(node, value, overwrite);
                }
                last = node;
                length++;
            }
            append(index, last, newNode(hash, key, value));
            if (length >= LONG_CHAIN) {
                relieve(index);
            }
        }
        modCount++;
        if (++size > threshold) {
            grow();
        }
        added();
        return null;
    }

    final MapNode<K, V> findForUpdate(K key) {
        if (table == null || size > threshold) {
            grow();
        }
        return findNode(key);
    }

    final void addNode(K key, V value) {
        HashNode<K, V> node = newNode(hashOf(key), key, value);
        int index = node.hash & (table.length - 1);
        if (trees != null && trees[index] != null) {
            table[index] = trees[index].add(node);
        } else {
            node.next = table[index];
            table[index] = node;
            if (chainLength(node) >= LONG_CHAIN) {
                relieve(index);
            }
        }
        modCount++;
        size++;
        added();
    }

    final void removeNode(MapNode<K, V> node) {
        unlink((HashNode<K, V>) node, true);
    }

    final void removeVisited(MapNode<K, V> node) {
        unlink((HashNode<K, V>) node, false);
    }

    void unlink(HashNode<K, V> node, boolean mayReorder) {
        int index = node.hash & (table.length - 1);
        if (trees != null && trees[index] != null) {
            table[index] = trees[index].remove(node, mayReorder);
            if (trees[index].isDissolved()) {
                trees[index] = null;
            }
        } else if (table[index] == node) {
            table[index] = node.next;
        } else {
            HashNode<K, V> before = table[index];
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        modCount++;
        size--;
    }

    MapNode<K, V> firstNode() {
        return size == 0 ? null : firstFrom(0);
    }

    MapNode<K, V> nodeAfter(MapNode<K, V> node) {
        HashNode<K, V> current = (HashNode<K, V>) node;
        return current.next != null ? current.next : firstFrom((current.hash & (table.length - 1)) + 1);
    }

    final void copyFrom(Map<? extends K, ? extends V> source) {
        int count = source.size();
        if (count > 0 && table == null) {
            int needed = (int) (count / loadFactor + 1);
            if (needed > threshold) {
                threshold = powerOfTwoFor(needed);
            }
        }
        while (table != null && count > threshold) {
            grow();
        }
        storeAll(source);
    }

    /** Folds the high bits into the low ones, which alone choose the bucket. */
    private static int hashOf(Object key) {
        if (key == null) {
            return 0;
        }
        int hash = key.hashCode();
        return hash ^ (hash >>> 16);
    }

    private static int powerOfTwoFor(int capacity) {
        int power = 1;
        while (power < capacity && power < LONGEST_TABLE) {
            power <<= 1;
        }
        return power;
    }

    private static int chainLength(HashNode<?, ?> first) {
        int length = 0;
        for (HashNode<?, ?> node = first; node != null; node = node.next) {
            length++;
        }
        return length;
    }

    private HashNode<K, V> firstFrom(int index) {
        HashNode<K, V>[] buckets = table;
        for (int i = index; i < buckets.length; i++) {
            if (buckets[i] != null) {
                return buckets[i];
            }
        }
        return null;
    }

    private void append(int index, HashNode<K, V> last, HashNode<K, V> node) {
        if (last == null) {
            table[index] = node;
        } else {
            last.next = node;
        }
    }

    private void relieve(int index) {
        if (table.length < SMALLEST_TABLE_WITH_TREES) {
            grow();
        } else {
            plant(index, new BucketTree<K, V>(table[index]));
        }
    }

    private void plant(int index, BucketTree<K, V> tree) {
        if (trees == null) {
            trees = new BucketTree[table.length];
        }
        trees[index] = tree;
        table[index] = tree.first();
    }

    private void grow() {
        HashNode<K, V>[] oldTable = table;
        BucketTree<K, V>[] oldTrees = trees;
        int oldLength = oldTable == null ? 0 : oldTable.length;
        int length = oldLength > 0 ? oldLength * 2 : threshold > 0 ? threshold : DEFAULT_CAPACITY;
        table = new HashNode[length];
        trees = null;
        threshold = oldLength >= DEFAULT_CAPACITY ? threshold * 2 : (int) (length * loadFactor);
        for (int index = 0; index < oldLength; index++) {
            if (oldTable[index] != null) {
                split(oldTable[index], index, index + oldLength);
                if (oldTrees != null && oldTrees[index] != null) {
                    replant(oldTrees[index], index, index + oldLength);
                    replant(oldTrees[index], index + oldLength, index);
                }
            }
        }
    }

    /** Deals an old chain out over the two buckets that take its place. */
    private void split(HashNode<K, V> chain, int low, int high) {
        int mask = table.length - 1;
        HashNode<K, V> lastLow = null;
        HashNode<K, V> lastHigh = null;
        while (chain != null) {
            HashNode<K, V> node = chain;
            chain = node.next;
            node.next = null;
            if ((node.hash & mask) == low) {
                append(low, lastLow, node);
                lastLow = node;
            } else {
                append(high, lastHigh, node);
                lastHigh = node;
            }
        }
    }

    /** Gives one half of a split bucket a tree if it is still crowded: the old one, if the other half got nothing. */
    private void replant(BucketTree<K, V> oldTree, int index, int sibling) {
        if (chainLength(table[index]) >= LONG_CHAIN - 1) {
            plant(index, table[sibling] == null ? oldTree : new BucketTree<K, V>(table[index]));
        }
    }
}
