import java.util.*;
import java.util.concurrent.*;

public class Listeners extends Observable {
    void announce(Object news) {
        setChanged();
        notifyObservers(new EventObject(news));
    }

    public static void main(String[] args) throws Exception {
        Listeners station = new Listeners();
        station.addObserver((source, event) -> System.out.println("older " + event));
        station.addObserver((source, event) -> System.out.println("newer " + source.hasChanged()));
        station.announce("rain");

        List<Callable<String>> tasks = new CopyOnWriteArrayList<>();
        tasks.add(() -> "removed " + (tasks.remove(1) != null));
        tasks.add(() -> "still called");
        for (Callable<String> task : tasks) {
            System.out.println(task.call());
        }
        System.out.println(TimeUnit.SECONDS.toMinutes(-119) + " " + TimeUnit.DAYS.toNanos(1L << 40));

        Queue<Integer> undo = Collections.asLifoQueue(new ArrayDeque<>());
        Collections.addAll(undo, 1, 2, 3);
        System.out.println(undo.poll() + " " + undo);
    }
}
// expect: newer false
// expect: older java.util.EventObject[source=rain]
// expect: removed true
// expect: still called
// expect: -1 9223372036854775807
// expect: 3 [2, 1]
