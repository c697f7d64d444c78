import java.util.*;

/** Methods that a list could have in Java 17, and whose names `List` has taken since. */
public class ListsOfJava17 {
    static class Names extends ArrayList<String> {
        boolean addFirst(String name) {
            add(0, name);
            return true;
        }

        int getLast() {
            return size() - 1;
        }

        String reversed() {
            return get(getLast()) + get(0);
        }
    }

    abstract static class Both extends AbstractList<String> implements Deque<String> {}

    public static void main(String[] args) {
        Names names = new Names();
        names.add("b");
        System.out.println(names.addFirst("a") + " " + names.getLast() + " " + names.reversed());
    }
}
// expect: true 1 ba
