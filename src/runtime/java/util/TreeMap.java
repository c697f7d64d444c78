package java.util;

import java.io.Serializable;

/** A map that keeps its keys sorted in a red-black tree. */
@mjc.runtime.Shows("map tree tree.root left right")
public class TreeMap<K, V> extends OrderedMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    private RedBlackTree<K, V> tree = new RedBlackTree<K, V>();
    private final Comparator<? super K> comparator;
    private int size;

    public TreeMap() {
        comparator = null;
    }

    public TreeMap(Comparator<? super K> comparator) {
        this.comparator = comparator;
    }

    public TreeMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        comparator = source.comparator();
        appendAll((Map<K, V>) source);
    }

    public Comparator<? super K> comparator() {
        return comparator;
    }

    public int size() {
        return size;
    }

    public void clear() {
        tree.root = null;
        size = 0;
        modCount++;
    }

    public Object clone() {
        TreeMap<K, V> copy = (TreeMap<K, V>) shallowCopy();
        copy.tree = new RedBlackTree<K, V>();
        copy.size = 0;
        copy.appendAll(this);
        return copy;
    }

    final int compare(Object first, K second) {
        return comparator == null
                ? ((Comparable<Object>) first).compareTo(second) : comparator.compare((K) first, second);
    }

    final MapNode<K, V> findNode(Object key) {
        if (key == null && comparator == null) {
            throw new NullPointerException();
        }
        TreeNode<K, V> node = tree.root;
        while (node != null) {
            int order = compare(key, node.key);
            if (order == 0) {
                return node;
            }
            node = order < 0 ? node.left : node.right;
        }
        return null;
    }

    final V store(K key, V value, boolean overwrite) {
        if (key == null && comparator == null && size > 0) {
            throw new NullPointerException();
        }
        if (size == 0) {
            // Even a first key, which meets no other, must be comparable.
            compare(key, key);
        }
        TreeNode<K, V> parent = null;
        int order = 0;
        for (TreeNode<K, V> node = tree.root; node != null; node = order < 0 ? node.left : node.right) {
            order = compare(key, node.key);
            if (order == 0) {
                return reuse(node, value, overwrite);
            }
            parent = node;
        }
        insert(key, value, parent, order > 0);
        return null;
    }

    final void addNode(K key, V value) {
        store(key, value, true);
    }

    final void removeNode(MapNode<K, V> node) {
        tree.remove((TreeNode<K, V>) node);
        size--;
        modCount++;
    }

    final MapNode<K, V> nodeAfter(MapNode<K, V> node) {
        return ((TreeNode<K, V>) node).neighbour(true);
    }

    final TreeNode<K, V> end(boolean last) {
        return tree.end(last);
    }

    final TreeNode<K, V> nearest(K key, boolean forward, boolean inclusive) {
        TreeNode<K, V> best = null;
        TreeNode<K, V> node = tree.root;
        while (node != null) {
            int order = compare(key, node.key);
            if (order == 0) {
                return inclusive ? node : node.neighbour(forward);
            }
            if ((order < 0) == forward) {
                best = node;
            }
            node = order < 0 ? node.left : node.right;
        }
        return best;
    }

    final TreeRange<K, V> asRange() {
        return new TreeRange<K, V>(this, null, null, true);
    }

    /** Takes entries that are already in order, without comparing them. */
    private void appendAll(Map<K, V> sorted) {
        for (Map.Entry<K, V> entry : sorted.entrySet()) {
            insert(entry.getKey(), entry.getValue(), tree.end(true), true);
        }
    }

    private void insert(K key, V value, TreeNode<K, V> parent, boolean onRight) {
        tree.attach(new TreeNode<K, V>(key, value), parent, onRight);
        size++;
        modCount++;
    }
}
