package java.util;

/**
 * Keeps a binary tree balanced; its user does the searching. No red node has a red child, and every path down from the
 * root passes equally many black nodes. Nodes are relinked, never copied, so iterators may hold on to them.
 */
final class RedBlackTree<K, V> {
    TreeNode<K, V> root;

    TreeNode<K, V> end(boolean highest) {
        return root == null ? null : root.end(highest);
    }

    /** Hangs a new node on a free side of the parent, which is null for the first node. */
    void attach(TreeNode<K, V> node, TreeNode<K, V> parent, boolean onRight) {
        if (parent == null) {
            root = node;
            return;
        }
        parent.adopt(onRight, node);
        node.red = true;
        separateReds(node);
    }

    void remove(TreeNode<K, V> node) {
        // The place that disappears has at most one child: the node's own, or else that of its successor.
        TreeNode<K, V> leaving = node.left == null || node.right == null ? node : node.right.end(false);
        TreeNode<K, V> orphan = leaving.left != null ? leaving.left : leaving.right;
        TreeNode<K, V> parent = leaving.parent;
        boolean lostBlack = !leaving.red;
        replace(leaving, orphan);
        if (leaving != node) {
            replace(node, leaving);
            leaving.adopt(false, node.left);
            leaving.adopt(true, node.right);
            leaving.red = node.red;
            if (parent == node) {
                parent = leaving;
            }
        }
        if (lostBlack) {
            restoreBlack(orphan, parent);
        }
    }

    private void separateReds(TreeNode<K, V> node) {
        while (isRed(node.parent)) {
            TreeNode<K, V> parent = node.parent;
            TreeNode<K, V> grandparent = parent.parent;
            boolean side = parent == grandparent.right;
            TreeNode<K, V> uncle = grandparent.child(!side);
            grandparent.red = true;
            if (isRed(uncle)) {
                parent.red = false;
                uncle.red = false;
                node = grandparent;
            } else {
                if (node == parent.child(!side)) {
                    lift(parent, !side);
                }
                lift(grandparent, side).red = false;
                break;
            }
        }
        root.red = false;
    }

    /** Makes up for the black node that the paths through a subtree, which may be empty, have lost. */
    private void restoreBlack(TreeNode<K, V> node, TreeNode<K, V> parent) {
        while (parent != null && !isRed(node)) {
            boolean far = node == parent.left;
            if (parent.child(far).red) {
                parent.red = true;
                lift(parent, far).red = false;
            }
            TreeNode<K, V> sibling = parent.child(far);
            if (isRed(sibling.left) || isRed(sibling.right)) {
                if (!isRed(sibling.child(far))) {
                    sibling = lift(sibling, !far);
                }
                sibling.red = parent.red;
                sibling.child(far).red = false;
                parent.red = false;
                lift(parent, far);
                return;
            }
            sibling.red = true;
            node = parent;
            parent = node.parent;
        }
        if (node != null) {
            node.red = false;
        }
    }

    /** Rotates the child on the given side into the node's place, and returns it. */
    private TreeNode<K, V> lift(TreeNode<K, V> node, boolean side) {
        TreeNode<K, V> child = node.child(side);
        replace(node, child);
        node.adopt(side, child.child(!side));
        child.adopt(!side, node);
        return child;
    }

    private void replace(TreeNode<K, V> node, TreeNode<K, V> replacement) {
        if (node.parent != null) {
            node.parent.adopt(node == node.parent.right, replacement);
            return;
        }
        root = replacement;
        if (replacement != null) {
            replacement.parent = null;
        }
    }

    private static boolean isRed(TreeNode<?, ?> node) {
        return node != null && node.red;
    }
}
