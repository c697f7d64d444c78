package java.util;

import mjc.runtime.Machine;

/**
 * A search tree over the chain of a crowded HashMap bucket, ordered by hash and then, where it can be, by key.
 *
 * The chain stays, and gives the order of iteration. As Java shows it, the tree's root leads the chain and a new node
 * follows its parent.
 */
final class BucketTree<K, V> {
    private final RedBlackTree<HashNode<K, V>, Object> tree = new RedBlackTree<HashNode<K, V>, Object>();
    private HashNode<K, V> first;

    BucketTree(HashNode<K, V> chain) {
        first = chain;
        HashNode<K, V> previous = null;
        for (HashNode<K, V> node = chain; node != null; node = node.next) {
            node.previous = previous;
            previous = node;
            insert(node);
        }
        leadWithRoot();
    }

    HashNode<K, V> first() {
        return first;
    }

    /** Whether so few nodes are left that the plain chain has taken over again. */
    boolean isDissolved() {
        return tree.root == null;
    }

    HashNode<K, V> find(int hash, Object key) {
        TreeNode<HashNode<K, V>, Object> branch = search(tree.root, hash, key);
        return branch == null ? null : branch.key;
    }

    /** Adds a node whose key is absent, and returns the start of the chain. */
    HashNode<K, V> add(HashNode<K, V> node) {
        HashNode<K, V> parent = insert(node);
        node.previous = parent;
        node.next = parent.next;
        parent.next = node;
        if (node.next != null) {
            node.next.previous = node;
        }
        leadWithRoot();
        return first;
    }

    /** Removes a node, and returns the start of the chain. */
    HashNode<K, V> remove(HashNode<K, V> node, boolean mayReorder) {
        unchain(node);
        TreeNode<HashNode<K, V>, Object> root = tree.root;
        if (first == null || mayReorder && (root.left == null || root.right == null || root.left.left == null)) {
            tree.root = null;
            return first;
        }
        tree.remove(branchOf(node));
        if (mayReorder) {
            leadWithRoot();
        }
        return first;
    }

    private TreeNode<HashNode<K, V>, Object> branchOf(HashNode<K, V> node) {
        TreeNode<HashNode<K, V>, Object> branch = search(tree.root, node.hash, node.key);
        if (branch == null || branch.key != node) {
            // The key was changed while in the map, and no longer leads to its place.
            branch = tree.end(false);
            while (branch.key != node) {
                branch = branch.neighbour(true);
            }
        }
        return branch;
    }

    private TreeNode<HashNode<K, V>, Object> search(TreeNode<HashNode<K, V>, Object> branch, int hash, Object key) {
        while (branch != null) {
            HashNode<K, V> node = branch.key;
            if (node.hash == hash && Objects.equals(key, node.key)) {
                return branch;
            }
            int order = compare(hash, key, node);
            TreeNode<HashNode<K, V>, Object> found = order == 0 ? search(branch.left, hash, key) : null;
            if (found != null) {
                return found;
            }
            branch = order < 0 ? branch.left : branch.right;
        }
        return null;
    }

    /** Returns the node below which the new one was hung. */
    private HashNode<K, V> insert(HashNode<K, V> node) {
        TreeNode<HashNode<K, V>, Object> parent = null;
        boolean right = false;
        for (TreeNode<HashNode<K, V>, Object> branch = tree.root; branch != null; branch = branch.child(right)) {
            int order = compare(node.hash, node.key, branch.key);
            right = order != 0 ? order > 0 : rank(node.key) >= rank(branch.key.key);
            parent = branch;
        }
        tree.attach(new TreeNode<HashNode<K, V>, Object>(node, null), parent, right);
        return parent == null ? null : parent.key;
    }

    /** Zero when nothing tells the two apart, and the key may be on either side. */
    private static int compare(int hash, Object key, HashNode<?, ?> node) {
        if (hash != node.hash) {
            return hash < node.hash ? -1 : 1;
        }
        boolean comparable = key instanceof Comparable && node.key != null && key.getClass() == node.key.getClass();
        return comparable ? ((Comparable<Object>) key).compareTo(node.key) : 0;
    }

    /** Keeps the keys of one class together, so that they stay in order among themselves. */
    private static int rank(Object key) {
        return key == null ? 0 : Machine.identityHash(key.getClass());
    }

    private void leadWithRoot() {
        HashNode<K, V> root = tree.root.key;
        if (root != first) {
            unchain(root);
            root.previous = null;
            root.next = first;
            first.previous = root;
            first = root;
        }
    }

    private void unchain(HashNode<K, V> node) {
        if (node.previous == null) {
            first = node.next;
        } else {
            node.previous.next = node.next;
        }
        if (node.next != null) {
            node.next.previous = node.previous;
        }
    }
}
