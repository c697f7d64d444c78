package java.util.concurrent;

import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;

/**
 * The buckets of a ConcurrentHashMap. Growing leaves the old chains intact for the iterators that are on them.
 *
 * The order of iteration is the one Java shows, by these rules: a new node ends its chain; the table doubles when it is
 * three quarters full; and of a chain that is split, the nodes before its last unbroken stretch come out reversed.
 */
final class TolerantTable<K, V> {
    private static final int LONG_CHAIN = 8;
    /** In a shorter table, a long chain is a reason to grow. */
    private static final int ROOMY_LENGTH = 64;
    int size;
    private Node<K, V>[] buckets;

    private static final class Node<K, V> {
        final int hash;
        final K key;
        V value;
        Node<K, V> next;

        Node(int hash, K key, V value, Node<K, V> next) {
            this.hash = hash;
            this.key = key;
            this.value = value;
            this.next = next;
        }

        boolean holds(int hash, Object key) {
            return this.hash == hash && (this.key == key || key.equals(this.key));
        }
    }

    TolerantTable(int shortestLength) {
        buckets = new Node[powerOfTwoFor(shortestLength)];
    }

    V get(Object key) {
        int hash = hashOf(key);
        for (Node<K, V> node = buckets[hash & buckets.length - 1]; node != null; node = node.next) {
            if (node.holds(hash, key)) {
                return node.value;
            }
        }
        return null;
    }

    V put(K key, V value) {
        int hash = hashOf(key);
        int length = 0;
        Node<K, V> last = null;
        for (Node<K, V> node = buckets[hash & buckets.length - 1]; node != null; last = node, node = node.next) {
            if (node.holds(hash, key)) {
                V replaced = node.value;
                node.value = value;
                return replaced;
            }
            length++;
        }
        link(last, hash, new Node<K, V>(hash, key, value, null));
        if (length >= LONG_CHAIN && buckets.length < ROOMY_LENGTH) {
            makeRoomFor(2 * buckets.length);
        }
        if (++size >= threshold()) {
            grow();
        }
        return null;
    }

    V remove(Object key) {
        int hash = hashOf(key);
        Node<K, V> last = null;
        for (Node<K, V> node = buckets[hash & buckets.length - 1]; node != null; last = node, node = node.next) {
            if (node.holds(hash, key)) {
                link(last, hash, node.next);
                size--;
                return node.value;
            }
        }
        return null;
    }

    void makeRoomFor(int count) {
        while (threshold() < powerOfTwoFor(count + count / 2 + 1)) {
            grow();
        }
    }

    Iterator<Map.Entry<K, V>> iterator() {
        return new Cursor();
    }

    private static int hashOf(Object key) {
        int hash = key.hashCode();
        return hash ^ hash >>> 16;
    }

    private static int powerOfTwoFor(int count) {
        return count <= 1 ? 1 : Integer.highestOneBit(Math.min(count, 1 << 30) - 1) << 1;
    }

    private int threshold() {
        return buckets.length - buckets.length / 4;
    }

    private void link(Node<K, V> before, int hash, Node<K, V> node) {
        if (before == null) {
            buckets[hash & buckets.length - 1] = node;
        } else {
            before.next = node;
        }
    }

    private void grow() {
        Node<K, V>[] old = buckets;
        buckets = new Node[2 * old.length];
        for (Node<K, V> chain : old) {
            Node<K, V> stretch = chain;
            for (Node<K, V> node = chain; node != null; node = node.next) {
                if (((node.hash ^ stretch.hash) & old.length) != 0) {
                    stretch = node;
                }
            }
            if (stretch != null) {
                link(null, stretch.hash, stretch);
            }
            for (Node<K, V> node = chain; node != stretch; node = node.next) {
                int index = node.hash & buckets.length - 1;
                buckets[index] = new Node<K, V>(node.hash, node.key, node.value, buckets[index]);
            }
        }
    }

    /** Visits the buckets that the table had at the start; for one that was split since, its parts, the lower first. */
    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private final int firstLength = buckets.length;
        /** The next bucket, as an index into a table of this length. */
        private int index;
        private int length = firstLength;
        private Node<K, V> ahead = nextChain();
        private K returned;

        public boolean hasNext() {
            return ahead != null;
        }

        public Map.Entry<K, V> next() {
            Node<K, V> node = ahead;
            if (node == null) {
                throw new NoSuchElementException();
            }
            ahead = node.next != null ? node.next : nextChain();
            returned = node.key;
            return new AbstractMap.SimpleEntry<K, V>(node.key, node.value) {
                public V setValue(V value) {
                    put(getKey(), Objects.requireNonNull(value));
                    return super.setValue(value);
                }
            };
        }

        public void remove() {
            if (returned == null) {
                throw new IllegalStateException();
            }
            TolerantTable.this.remove(returned);
            returned = null;
        }

        private Node<K, V> nextChain() {
            Node<K, V> chain = null;
            while (chain == null && index < length) {
                chain = buckets[index];
                for (length = buckets.length; length > firstLength && index >= length / 2; index -= length) {
                    length /= 2;
                }
                index += length > firstLength ? length / 2 : 1;
            }
            return chain;
        }
    }
}
