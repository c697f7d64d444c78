import java.util.*;

/** Fills the heap in several ways, lets go, and then asks for most of it. Meant for a memory of 100,000 words. */
class OutOfMemory {
    static class Link { Link previous, next; }

    static class Holder { Link last; }

    static Link kept;
    static int counter;

    static Link append(Link last) {
        Link link = new Link();
        link.previous = last;
        if (last != null) last.next = link;
        return link;
    }

    static void fillInCallee() {
        List<int[]> list = new ArrayList<>();
        for (;;) list.add(new int[100]);
    }

    static int large() {
        int[] large = new int[70_000];
        return large.length;
    }

    public static void main(String[] args) {
        try {
            fillInCallee();
        } catch (OutOfMemoryError error) {
            System.out.println("in a callee: " + large());
        }

        // Both counters end as numbers that look like addresses in the heap.
        int count = 5_000;
        try {
            Holder holder = new Holder();
            for (counter = count; ; count++, counter++) holder.last = append(holder.last);
        } catch (Error error) {
            System.out.println("in the block: " + large() + " " + (count == counter));
        }

        // Nothing is let go of, until even the reserve for the error is gone.
        int caught = 0;
        for (int round = 0; round < 5; round++) {
            try {
                try {
                    for (;;) kept = append(kept);
                } finally {
                    caught++;
                }
            } catch (Throwable error) {
                caught += error.getMessage().length();
            }
        }
        for (Link link = kept; ; link = link.previous) {
            if (link.previous == null) break;
        }
        kept = null;
        System.out.println("in a field: " + large() + " " + caught);
    }
}
