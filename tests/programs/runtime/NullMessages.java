import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a NullPointerException says: the action that failed, and which value was null. */
public class NullMessages {
    static class Node { int value; Node next; int[] marks; Integer boxed; Node self() { return this; } Node none(int a, String[] b, Object c) { return null; } }
    static class Leaf extends Node {}
    static class Box<T> { T content; T get() { return content; } }
    enum Colour { RED }
    record Pair(String left, Integer right) {}
    static Node shared;
    static int[][] grid = new int[2][];
    Node own;
    String name;

    class Inner {
        int length() { return name.length(); }
        Inner(String text) { if (text == null) text.length(); }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no failure");
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
    }

    static Node nothing() { return null; }
    static int parameter(long wide, String text) { return text.length(); }
    int ofInstance(String text) { text = null; return text.length(); }
    int ownField() { return own.value; }

    static void locals(int which) {
        double wide = 1;
        { int gone = 0; }
        String text = null;
        if (which == 0) text.trim();
        for (int i : new int[] {1}) { String inLoop = null; if (which == 1) inLoop.trim(); }
        for (String each : java.util.Arrays.asList((String) null)) if (which == 2) each.trim();
        switch ("a") { case "a": String inSwitch = null; if (which == 3) inSwitch.trim(); }
        try { throw new Error(); } catch (Error e) { String inCatch = null; if (which == 4) inCatch.trim(); }
        try { String inTry = null; if (which == 5) inTry.trim(); } finally { String last = null; if (which == 6) last.trim(); }
        try (java.io.StringReader reader = new java.io.StringReader("")) { String inside = null; if (which == 7) inside.trim(); }
        synchronized (grid) { String locked = null; if (which == 8) locked.trim(); }
        Object any = new Node();
        if (any instanceof Node node && which == 9) node.next.value++;
        if (nothing() == null && new Node().self() instanceof Leaf == false && (Object) new Leaf() instanceof Leaf leaf) { if (which == 10) leaf.next.value++; }
        if (!(any instanceof Node kept)) return;
        String after = null;
        if (which == 11) after.trim();
        if (which == 12) kept.marks[0]++;
        for (int i = 0; i < 1; i++) { final int constant = 3; int[] row = null; if (which == 13) row[i] = constant; }
        switch (Colour.RED) { case RED -> { String inArrow = null; if (which == 14) inArrow.trim(); } }
        List<String> list = null;
        if (which == 16) for (String each : list) {}
        Colour colour = null;
        if (which == 18) switch (colour) { default: }
        if (which == 19) synchronized (text) {}
        if (which == 20) attempt(() -> { int mine = which; text.charAt((int) wide); });
        if (which == 21) new Object() { void go() { text.trim(); } }.go();
        if (which == 15) ((Function<String, Integer>) given -> given.length() + (int) wide).apply(null);
        if (which == 17) which(switch (which) { default -> { String inValue = null; yield inValue.length(); } });
    }

    static void which(int n) {}

    public static void main(String[] args) {
        for (int i = 0; i < 22; i++) { int which = i; attempt(() -> locals(which)); }
        attempt(() -> shared.value++);
        attempt(() -> shared.value = 1);
        attempt(() -> shared.self());
        attempt(() -> nothing().next.next.value = 2);
        attempt(() -> new Node().next.value += 2);
        attempt(() -> new Leaf().none(1, null, null).none(1, null, null));
        attempt(() -> { Leaf leaf = null; leaf.self(); });
        attempt(() -> { Leaf leaf = null; leaf.hashCode(); });
        attempt(() -> { List<String> list = null; list.toString(); });
        attempt(() -> { List<String> list = null; list.hashCode(); });
        attempt(() -> { ArrayList<String> list = null; list.add("x"); });
        attempt(() -> { StringBuilder text = null; text.append(new StringBuilder()); });
        attempt(() -> { StringBuilder text = null; text.append("x"); });
        attempt(() -> grid[1][0] = 1);
        attempt(() -> { int i = 1; which(grid[i].length); });
        attempt(() -> { int i = 0; which(grid[i + 1][0]); });
        attempt(() -> { String[] words = null; words[0].trim(); });
        attempt(() -> { String[] words = new String[300]; words[200].trim(); });
        attempt(() -> { String[] words = new String[1]; words[new Node().value].trim(); });
        attempt(() -> { boolean[] flags = null; flags[0] = true; });
        attempt(() -> { double[] values = null; values.clone(); });
        attempt(() -> { Integer boxed = null; which(boxed); });
        attempt(() -> { Character boxed = null; boxed++; });
        attempt(() -> { for (long each : java.util.Arrays.asList((Integer) null)) {} });
        attempt(() -> { Map<String, Integer> counts = new HashMap<>(); which(counts.get("a")); });
        attempt(() -> new Box<String>().get().trim());
        attempt(() -> new Box<String>().content.trim());
        attempt(() -> { Object any = null; ((String) any).trim(); });
        attempt(() -> ((String) null).trim());
        attempt(() -> { throw null; });
        attempt(() -> { RuntimeException failure = null; throw failure; });
        attempt(() -> new Pair(null, null).left().trim());
        attempt(() -> parameter(1, null));
        attempt(() -> new NullMessages().ofInstance(""));
        attempt(() -> new NullMessages().ownField());
        attempt(() -> new NullMessages().new Inner("").length());
        attempt(() -> new NullMessages().new Inner(null));
        attempt(() -> (args.length > 0 ? shared : nothing()).self());
        attempt(() -> { Node node; (node = shared).self(); });
        attempt(() -> { NullMessages outer = null; outer.new Inner(""); });
        attempt(() -> { String text = null; Supplier<String> bound = text::trim; });
        attempt(() -> ((Function<String, String>) String::trim).apply(null));
        attempt(() -> { Supplier<Integer> source = () -> null; java.util.function.IntSupplier plain = source::get; plain.getAsInt(); });
        attempt(() -> { throw new NullPointerException(); });
        attempt(() -> { throw new NullPointerException("mine"); });
        attempt(() -> new Box<Comparable<String>>().get().compareTo(""));
        attempt(() -> new Box<List<String>>().get().getClass());
    }
}
// expect: Cannot invoke "String.trim()" because "text" is null
// expect: Cannot invoke "String.trim()" because "inLoop" is null
// expect: Cannot invoke "String.trim()" because "each" is null
// expect: Cannot invoke "String.trim()" because "inSwitch" is null
// expect: Cannot invoke "String.trim()" because "inCatch" is null
// expect: Cannot invoke "String.trim()" because "inTry" is null
// expect: Cannot invoke "String.trim()" because "last" is null
// expect: Cannot invoke "String.trim()" because "inside" is null
// expect: Cannot invoke "String.trim()" because "locked" is null
// expect: Cannot read field "value" because "node.next" is null
// expect: Cannot read field "value" because "leaf.next" is null
// expect: Cannot invoke "String.trim()" because "after" is null
// expect: Cannot load from int array because "kept.marks" is null
// expect: Cannot store to int array because "row" is null
// expect: Cannot invoke "String.trim()" because "inArrow" is null
// expect: Cannot invoke "String.length()" because "given" is null
// expect: Cannot invoke "java.util.List.iterator()" because "list" is null
// expect: Cannot invoke "String.length()" because "inValue" is null
// expect: Cannot invoke "NullMessages$Colour.ordinal()" because "colour" is null
// expect: Cannot enter synchronized block because "text" is null
// expect: Cannot invoke "String.charAt(int)" because "text" is null
// expect: no failure
// expect: Cannot invoke "String.trim()" because "this.val$text" is null
// expect: Cannot read field "value" because "NullMessages.shared" is null
// expect: Cannot assign field "value" because "NullMessages.shared" is null
// expect: Cannot invoke "NullMessages$Node.self()" because "NullMessages.shared" is null
// expect: Cannot read field "next" because the return value of "NullMessages.nothing()" is null
// expect: Cannot read field "value" because "next" is null
// expect: Cannot invoke "NullMessages$Node.none(int, String[], Object)" because the return value of "NullMessages$Leaf.none(int, String[], Object)" is null
// expect: Cannot invoke "NullMessages$Leaf.self()" because "leaf" is null
// expect: Cannot invoke "Object.hashCode()" because "leaf" is null
// expect: Cannot invoke "Object.toString()" because "list" is null
// expect: Cannot invoke "java.util.List.hashCode()" because "list" is null
// expect: Cannot invoke "java.util.ArrayList.add(Object)" because "list" is null
// expect: Cannot invoke "java.lang.StringBuilder.append(java.lang.CharSequence)" because "text" is null
// expect: Cannot invoke "java.lang.StringBuilder.append(String)" because "text" is null
// expect: Cannot store to int array because "NullMessages.grid[1]" is null
// expect: Cannot read the array length because "NullMessages.grid[i]" is null
// expect: Cannot load from int array because "NullMessages.grid[...]" is null
// expect: Cannot load from object array because "words" is null
// expect: Cannot invoke "String.trim()" because "words[200]" is null
// expect: Cannot invoke "String.trim()" because "words[value]" is null
// expect: Cannot store to byte/boolean array because "flags" is null
// expect: Cannot invoke "[D.clone()" because "values" is null
// expect: Cannot invoke "java.lang.Integer.intValue()" because "boxed" is null
// expect: Cannot invoke "java.lang.Character.charValue()" because "boxed" is null
// expect: Cannot invoke "java.lang.Integer.intValue()" because the return value of "java.util.Iterator.next()" is null
// expect: Cannot invoke "java.lang.Integer.intValue()" because the return value of "java.util.Map.get(Object)" is null
// expect: Cannot invoke "String.trim()" because the return value of "NullMessages$Box.get()" is null
// expect: Cannot invoke "String.trim()" because "content" is null
// expect: Cannot invoke "String.trim()" because "any" is null
// expect: Cannot invoke "String.trim()" because "null" is null
// expect: Cannot throw exception because "null" is null
// expect: Cannot throw exception because "failure" is null
// expect: Cannot invoke "String.trim()" because the return value of "NullMessages$Pair.left()" is null
// expect: Cannot invoke "String.length()" because "text" is null
// expect: Cannot invoke "String.length()" because "text" is null
// expect: Cannot read field "value" because "this.own" is null
// expect: Cannot invoke "String.length()" because "this.this$0.name" is null
// expect: Cannot invoke "String.length()" because "text" is null
// expect: Cannot invoke "NullMessages$Node.self()"
// expect: Cannot invoke "NullMessages$Node.self()" because "NullMessages.shared" is null
// expect: null
// expect: null
// expect: null
// expect: null
// expect: null
// expect: mine
// expect: Cannot invoke "java.lang.Comparable.compareTo(Object)" because the return value of "NullMessages$Box.get()" is null
// expect: Cannot invoke "Object.getClass()" because the return value of "NullMessages$Box.get()" is null
