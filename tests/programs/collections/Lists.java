// The list operations behave alike on every implementation, also through sublists and list iterators.
import java.util.*;

public class Lists {
    static void exercise(List<Integer> list) {
        for (int i = 0; i < 8; i++) {
            list.add(i * 5 % 8);
        }
        list.add(2, 40);
        list.remove(0);
        list.remove(Integer.valueOf(7));
        list.addAll(1, List.of(9, 9));
        System.out.println(list + " " + list.indexOf(9) + " " + list.lastIndexOf(9) + " " + list.hashCode());
        List<Integer> middle = list.subList(2, 7);
        middle.sort(Comparator.reverseOrder());
        middle.subList(1, 3).clear();
        middle.add(77);
        for (ListIterator<Integer> cursor = list.listIterator(list.size()); cursor.hasPrevious(); ) {
            int value = cursor.previous();
            if (value % 2 == 0) {
                cursor.remove();
            } else {
                cursor.set(-value);
            }
        }
        list.replaceAll(value -> value + 1);
        list.removeIf(value -> value == 0);
        System.out.println(list + " " + list.equals(new ArrayList<>(list)));
    }

    public static void main(String[] args) {
        exercise(new ArrayList<>());
        exercise(new LinkedList<>());
        exercise(new Vector<>());
        String[] words = {"c", "a", "b"};
        Collections.sort(Arrays.asList(words));
        System.out.println(Arrays.toString(words) + Arrays.toString(List.of(words).toArray(new String[4])));
        Stack<String> stack = new Stack<>();
        stack.push("x");
        stack.push("y");
        System.out.println(stack + " " + stack.search("x") + " " + stack.pop() + " " + stack.capacity());
    }
}

// expect: [5, 9, 9, 40, 2, 4, 1, 6, 3] 1 2 -1593695464
// expect: [-4, -8, -76, -2] true
// expect: [5, 9, 9, 40, 2, 4, 1, 6, 3] 1 2 -1593695464
// expect: [-4, -8, -76, -2] true
// expect: [5, 9, 9, 40, 2, 4, 1, 6, 3] 1 2 -1593695464
// expect: [-4, -8, -76, -2] true
// expect: [a, b, c][a, b, c, null]
// expect: [x, y] 2 y 10
