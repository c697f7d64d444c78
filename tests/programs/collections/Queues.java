// Deques wrap around and grow; a priority queue prints as its heap lies in memory.
import java.util.*;

public class Queues {
    static void exercise(Deque<Integer> deque) {
        for (int i = 0; i < 30; i++) {
            deque.addLast(i);
            deque.push(-i);
            if (i % 3 == 0) {
                deque.poll();
            }
        }
        deque.removeIf(value -> value % 4 != 0);
        deque.removeLastOccurrence(8);
        deque.descendingIterator().forEachRemaining(value -> System.out.print(value + " "));
        System.out.println(deque.peekFirst() + " " + deque.pollLast() + " " + deque.size());
    }

    public static void main(String[] args) {
        exercise(new ArrayDeque<>());
        exercise(new LinkedList<>());
        PriorityQueue<Integer> heap = new PriorityQueue<>(List.of(9, 4, 7, 1, 8, 2, 6, 3));
        heap.add(5);
        heap.remove(4);
        System.out.println(heap + " " + heap.poll() + " " + heap);
        PriorityQueue<String> byLength = new PriorityQueue<>(Comparator.comparingInt(String::length));
        Collections.addAll(byLength, "bb", "aa", "c", "dd", "e", "ff");
        while (byLength.size() > 1) {
            System.out.print(byLength.poll() + " ");
        }
        System.out.println(byLength);
    }
}

// expect: 28 24 20 16 12 4 0 -4 -8 -16 -20 -28 -28 28 11
// expect: 28 24 20 16 12 4 0 -4 -8 -16 -20 -28 -28 28 11
// expect: [1, 3, 2, 5, 8, 7, 6, 9] 1 [2, 3, 6, 5, 8, 7, 9]
// expect: c e aa dd bb [ff]
