package java.util;

/** A node of a RedBlackTree. Its methods take the side as an argument, so that mirror cases are written once. */
final class TreeNode<K, V> extends MapNode<K, V> {
    TreeNode<K, V> parent;
    TreeNode<K, V> left;
    TreeNode<K, V> right;
    boolean red;

    TreeNode(K key, V value) {
        super(key, value);
    }

    TreeNode<K, V> child(boolean onRight) {
        return onRight ? right : left;
    }

    void adopt(boolean onRight, TreeNode<K, V> child) {
        if (onRight) {
            right = child;
        } else {
            left = child;
        }
        if (child != null) {
            child.parent = this;
        }
    }

    /** The highest or the lowest node of the subtree. */
    TreeNode<K, V> end(boolean highest) {
        TreeNode<K, V> node = this;
        while (node.child(highest) != null) {
            node = node.child(highest);
        }
        return node;
    }

    /** The next higher or lower node of the whole tree, or null. */
    TreeNode<K, V> neighbour(boolean higher) {
        if (child(higher) != null) {
            return child(higher).end(!higher);
        }
        TreeNode<K, V> node = this;
        while (node.parent != null && node.parent.child(higher) == node) {
            node = node.parent;
        }
        return node.parent;
    }
}
