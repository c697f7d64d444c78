import java.util.*;

public class Erasure {
    static class Tree<K extends Comparable<K>> implements Iterable<K> {
        class Node { K key; Node left, right; Node(K key) { this.key = key; } }
        Node root;
        Node add(Node node, K key) {
            if (node == null) return new Node(key);
            if (key.compareTo(node.key) < 0) node.left = add(node.left, key); else node.right = add(node.right, key);
            return node;
        }
        void walk(Node node, List<? super K> out) { if (node != null) { walk(node.left, out); out.add(node.key); walk(node.right, out); } }
        public Iterator<K> iterator() { List<K> all = new ArrayList<>(); walk(root, all); return all.iterator(); }
    }
    static class Builder<S extends Builder<S>> { int count; @SuppressWarnings("unchecked") S more() { count++; return (S) this; } }
    static class Fancy extends Builder<Fancy> { String done() { return "built " + count; } }
    static class Cell<T> { T value; @SuppressWarnings("unchecked") T[] many = (T[]) new Object[1]; }
    static <T extends Number & Comparable<T>> double sign(T a, T b) { return a.compareTo(b) * a.doubleValue(); }
    @SafeVarargs static <T> String kind(T... values) { return values.getClass().getSimpleName(); }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Tree<String> tree = new Tree<>();
        for (String word : "to be or not".split(" ")) tree.root = tree.add(tree.root, word);
        Tree<String>.Node root = tree.root;
        System.out.println(root.key.length() + String.join(",", tree));
        System.out.println(new Fancy().more().more().done() + " " + sign(2, 3));
        System.out.println(kind("a") + kind(1, 2.0) + kind(new int[0]) + kind());

        Cell<Integer> cell = new Cell<>();
        cell.value = 1;
        cell.value += 2;
        System.out.println(cell.value++ + cell.value);
        List<String> polluted = new ArrayList<>();
        ((List) polluted).add(7);
        Object harmless = polluted.get(0);
        try {
            System.out.println(harmless + " " + polluted.get(0).length());
        } catch (ClassCastException e) {
            System.out.println("not a string");
        }
        try {
            Integer[] many = cell.many;
        } catch (ClassCastException e) {
            System.out.println("not an Integer[]");
        }
        List<Integer> list = new AbstractList<>() {
            public Integer get(int index) { return index * index; }
            public int size() { return 4; }
        };
        System.out.println(list);
    }
}
// expect: 2be,not,or,to
// expect: built 2 -2.0
// expect: String[]Number[]int[][]Object[]
// expect: 7
// expect: not a string
// expect: not an Integer[]
// expect: [0, 1, 4, 9]
