package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import mjc.runtime.Machine;

/**
 * The forerunner of HashMap, which refuses null. Its order of iteration, the one Java shows, follows from other rules:
 * the table grows from n to 2n + 1 buckets, new nodes lead their chain, and iterators start at the last bucket.
 */
@mjc.runtime.Shows("map items entries")
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    Map<K, V> entries;

    public Hashtable() {
        this(11);
    }

    public Hashtable(int capacity) {
        this(capacity, 0.75f);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        }
        entries = new Buckets<K, V>(Math.max(capacity, 1), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11));
        putAll(source);
    }

    public int size() {
        return entries.size();
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(new ArrayList<K>(keySet()));
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(new ArrayList<V>(values()));
    }

    public boolean contains(Object value) {
        return entries.containsValue(Objects.requireNonNull(value));
    }

    public boolean containsValue(Object value) {
        return contains(value);
    }

    public boolean containsKey(Object key) {
        return entries.containsKey(key);
    }

    public V get(Object key) {
        return entries.get(key);
    }

    public V put(K key, V value) {
        return entries.put(key, Objects.requireNonNull(value));
    }

    public V remove(Object key) {
        return entries.remove(key);
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        for (Entry<K, V> entry : ((Map<K, V>) other).entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    public void clear() {
        entries.clear();
    }

    public Set<K> keySet() {
        return entries.keySet();
    }

    public Collection<V> values() {
        return entries.values();
    }

    public Set<Entry<K, V>> entrySet() {
        return entries.entrySet();
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        entries.forEach(action);
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return entries.computeIfAbsent(key, function);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return entries.computeIfPresent(key, function);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return entries.compute(key, function);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return entries.merge(key, value, function);
    }

    public boolean equals(Object other) {
        return entries.equals(other);
    }

    public int hashCode() {
        return entries.hashCode();
    }

    public String toString() {
        return entries.toString();
    }

    public Object clone() {
        Hashtable<K, V> copy = (Hashtable<K, V>) Machine.copyOf(this);
        copy.entries = copyOfEntries();
        return copy;
    }

    Map<K, V> copyOfEntries() {
        return ((Buckets<K, V>) entries).copy();
    }

    private static final class Node<K, V> extends HashNode<K, V> {
        Node(K key, V value) {
            super(key.hashCode(), key, value);
        }

        public V setValue(V value) {
            return super.setValue(Objects.requireNonNull(value));
        }
    }

    @mjc.runtime.Shows("map buckets table by next backward")
    private static final class Buckets<K, V> extends NodeMap<K, V> {
        private final float loadFactor;
        private HashNode<K, V>[] table;
        private int size;

        Buckets(int capacity, float loadFactor) {
            this.loadFactor = loadFactor;
            this.table = new HashNode[capacity];
        }

        public int size() {
            return size;
        }

        public void clear() {
            table = new HashNode[table.length];
            size = 0;
            modCount++;
        }

        MapNode<K, V> findNode(Object key) {
            int hash = key.hashCode();
            HashNode<K, V> node = table[indexOf(hash)];
            while (node != null && !(node.hash == hash && node.key.equals(key))) {
                node = node.next;
            }
            return node;
        }

        void addNode(K key, V value) {
            if (size >= (int) (table.length * loadFactor)) {
                grow();
            }
            prepend(new Node<K, V>(key, value));
            size++;
            modCount++;
        }

        void removeNode(MapNode<K, V> node) {
            HashNode<K, V> removed = (HashNode<K, V>) node;
            relink(indexOf(removed.hash), removed, removed.next);
            size--;
            modCount++;
        }

        MapNode<K, V> firstNode() {
            return firstBelow(table.length);
        }

        MapNode<K, V> nodeAfter(MapNode<K, V> node) {
            HashNode<K, V> current = (HashNode<K, V>) node;
            return current.next != null ? current.next : firstBelow(indexOf(current.hash));
        }

        /** Unlike the iterators, this starts at the first bucket. */
        public void forEach(BiConsumer<? super K, ? super V> action) {
            int knownChanges = modCount;
            for (HashNode<K, V> chain : table) {
                for (HashNode<K, V> node = chain; node != null; node = node.next) {
                    action.accept(node.key, node.value);
                    checkUnchanged(knownChanges);
                }
            }
        }

        /** Adds at the ends of the chains, so that the copy keeps the order. */
        Buckets<K, V> copy() {
            Buckets<K, V> copy = new Buckets<K, V>(table.length, loadFactor);
            forEach((key, value) -> {
                HashNode<K, V> node = new Node<K, V>(key, value);
                copy.relink(indexOf(node.hash), null, node);
            });
            copy.size = size;
            return copy;
        }

        private int indexOf(int hash) {
            return (hash & Integer.MAX_VALUE) % table.length;
        }

        private HashNode<K, V> firstBelow(int index) {
            for (int i = index - 1; i >= 0; i--) {
                if (table[i] != null) {
                    return table[i];
                }
            }
            return null;
        }

        private void prepend(HashNode<K, V> node) {
            int index = indexOf(node.hash);
            node.next = table[index];
            table[index] = node;
        }

        /** Makes the link that leads to a node, or to the end of the chain, lead to another node. */
        private void relink(int index, HashNode<K, V> target, HashNode<K, V> replacement) {
            if (table[index] == target) {
                table[index] = replacement;
                return;
            }
            HashNode<K, V> before = table[index];
            while (before.next != target) {
                before = before.next;
            }
            before.next = replacement;
        }

        private void grow() {
            HashNode<K, V>[] old = table;
            table = new HashNode[2 * old.length + 1];
            for (int i = old.length - 1; i >= 0; i--) {
                HashNode<K, V> chain = old[i];
                while (chain != null) {
                    HashNode<K, V> node = chain;
                    chain = node.next;
                    prepend(node);
                }
            }
        }
    }
}
