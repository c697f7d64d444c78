import java.util.*;

/** For the debugger: objects of several shapes, a caught exception, and a loop that goes one too far. */
class Crash {
    record Point(int x, int y) {}

    enum Suit { HEARTS }

    static class Node {
        int value;
        Node next;
    }

    static int calls;

    static int sum(int[] a, List<Integer> list) {
        int total = ++calls;
        for (int i = 0; i <= a.length; i++) {
            total += a[i];
        }
        return total + list.size();
    }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>();
        list.add(7);
        list.add(8);
        Point p = new Point(1, 2);
        Node ring = new Node();
        ring.next = ring;
        Map<String, Suit> suits = new HashMap<>();
        suits.put("red", Suit.HEARTS);
        int[][] grid = {{1, 2, 3}, new int[1000]};
        StringBuilder text = new StringBuilder("ab");
        // TRY
        System.out.println(sum(grid[0], list) + p.x() + p.y() + ring.value + ring.next.value + text.length());
    }
}
