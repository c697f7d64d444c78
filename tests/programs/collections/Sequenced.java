// java 25
import java.util.*;
import java.util.concurrent.Callable;

public class Sequenced {
    static void show(Callable<Object> action) {
        try {
            IO.print(action.call() + ";");
        } catch (Exception e) {
            IO.print(e.getClass().getSimpleName() + ";");
        }
    }

    static void exercise(SequencedCollection<Integer> forward) {
        for (SequencedCollection<Integer> view : List.of(forward, forward.reversed())) {
            show(() -> view.getFirst() + " " + view.getLast() + " " + view.reversed());
            show(() -> { view.addFirst(7); view.addLast(2); return view; });
            show(() -> view.removeFirst() + " " + view.removeLast());
            show(() -> view.add(5) + " " + view.contains(3) + " " + forward);
        }
        IO.println();
    }

    static void exercise(SequencedMap<Integer, String> forward) {
        for (SequencedMap<Integer, String> view : List.of(forward, forward.reversed())) {
            show(() -> view.firstEntry() + " " + view.lastEntry() + " " + view.reversed());
            show(() -> view.putFirst(3, "x") + " " + view.putLast(9, "y") + " " + view.putFirst(8, "z") + view);
            show(() -> view.pollFirstEntry() + " " + view.pollLastEntry() + " " + view.put(6, "w"));
            show(() -> view.sequencedKeySet().reversed() + " " + view.sequencedValues().getLast());
            show(() -> view.sequencedEntrySet().iterator().next().setValue("v") + " " + forward);
        }
        IO.println();
    }

    public static void main(String[] args) {
        List<Integer> some = List.of(1, 2, 3, 4);
        exercise(some);
        exercise(new ArrayList<>(some));
        exercise(new ArrayList<>());
        exercise(new LinkedList<>(some));
        exercise(new ArrayDeque<>(some));
        exercise(new LinkedHashSet<>(some));
        exercise(new TreeSet<>(some));
        exercise(Collections.unmodifiableSortedSet(new TreeSet<>(some)));
        exercise(Collections.unmodifiableSequencedSet(new LinkedHashSet<>(some)));
        exercise(Collections.newSequencedSetFromMap(new LinkedHashMap<Integer, Boolean>()));

        TreeMap<Integer, String> sorted = new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c", 4, "d"));
        SortedMap<Integer, String> backward = Collections.unmodifiableSortedMap(sorted).reversed();
        IO.println(backward.subMap(3, 1) + " " + backward.headMap(3).lastKey() + " " + backward.tailMap(2).reversed());
        exercise(Collections.unmodifiableSequencedMap(sorted));
        exercise(new LinkedHashMap<>(sorted));
        exercise(sorted);

        LinkedList<Integer> linked = new LinkedList<>(some);
        LinkedList<Integer> view = linked.reversed();
        view.push(9);
        view.addAll(1, List.of(7, 8));
        view.subList(3, 5).clear();
        ListIterator<Integer> cursor = view.listIterator(1);
        cursor.add(6);
        IO.println(cursor.next() + " " + cursor.nextIndex() + " " + view.poll() + " " + view.indexOf(8) + linked);
        view.sort(null);
        IO.println(linked);
    }
}
// expect: 1 4 [4, 3, 2, 1];UnsupportedOperationException;UnsupportedOperationException;UnsupportedOperationException;4 1 [1, 2, 3, 4];UnsupportedOperationException;UnsupportedOperationException;UnsupportedOperationException;
// expect: 1 4 [4, 3, 2, 1];[7, 1, 2, 3, 4, 2];7 2;true true [1, 2, 3, 4, 5];5 1 [1, 2, 3, 4, 5];[7, 5, 4, 3, 2, 1, 2];7 2;true true [5, 1, 2, 3, 4, 5];
// expect: NoSuchElementException;[7, 2];7 2;true false [5];5 5 [5];[7, 5, 2];7 2;true false [5, 5];
// expect: 1 4 [4, 3, 2, 1];[7, 1, 2, 3, 4, 2];7 2;true true [1, 2, 3, 4, 5];5 1 [1, 2, 3, 4, 5];[7, 5, 4, 3, 2, 1, 2];7 2;true true [5, 1, 2, 3, 4, 5];
// expect: 1 4 [4, 3, 2, 1];[7, 1, 2, 3, 4, 2];7 2;true true [1, 2, 3, 4, 5];5 1 [1, 2, 3, 4, 5];[7, 5, 4, 3, 2, 1, 2];7 2;true true [5, 1, 2, 3, 4, 5];
// expect: 1 4 [4, 3, 2, 1];[7, 1, 3, 4, 2];7 2;true true [1, 3, 4, 5];5 1 [1, 3, 4, 5];[7, 5, 4, 3, 1, 2];7 2;false true [1, 3, 4, 5];
// expect: 1 4 [4, 3, 2, 1];UnsupportedOperationException;1 4;true true [2, 3, 5];5 2 [2, 3, 5];UnsupportedOperationException;5 2;true true [3, 5];
// expect: 1 4 [4, 3, 2, 1];UnsupportedOperationException;UnsupportedOperationException;UnsupportedOperationException;4 1 [1, 2, 3, 4];UnsupportedOperationException;UnsupportedOperationException;UnsupportedOperationException;
// expect: 1 4 [4, 3, 2, 1];UnsupportedOperationException;UnsupportedOperationException;UnsupportedOperationException;4 1 [1, 2, 3, 4];UnsupportedOperationException;UnsupportedOperationException;UnsupportedOperationException;
// expect: NoSuchElementException;[7, 2];7 2;true false [5];5 5 [5];[7, 5, 2];7 2;false false [5];
// expect: {3=c, 2=b} 4 {1=a, 2=b}
// expect: 1=a 4=d {4=d, 3=c, 2=b, 1=a};UnsupportedOperationException;UnsupportedOperationException;[4, 3, 2, 1] d;UnsupportedOperationException;4=d 1=a {1=a, 2=b, 3=c, 4=d};UnsupportedOperationException;UnsupportedOperationException;[1, 2, 3, 4] a;UnsupportedOperationException;
// expect: 1=a 4=d {4=d, 3=c, 2=b, 1=a};c null null{8=z, 3=x, 1=a, 2=b, 4=d, 9=y};8=z 9=y null;[6, 4, 2, 1, 3] w;x {3=v, 1=a, 2=b, 4=d, 6=w};6=w 3=v {3=v, 1=a, 2=b, 4=d, 6=w};v null null{8=z, 3=x, 6=w, 4=d, 2=b, 1=a, 9=y};8=z 9=y w;[1, 2, 4, 6, 3] a;x {1=a, 2=b, 4=d, 6=w, 3=v};
// expect: 1=a 4=d {4=d, 3=c, 2=b, 1=a};UnsupportedOperationException;1=a 4=d null;[6, 3, 2] w;b {2=v, 3=c, 6=w};6=w 2=v {2=v, 3=c, 6=w};UnsupportedOperationException;6=w 2=v null;[3, 6] c;w {3=c, 6=v};
// expect: 7 3 9 2[1, 2, 8, 7, 6]
// expect: [8, 7, 6, 2, 1]
