class Egg extends Hen {} // expect error
class Hen extends Egg {}

interface Named { String name(); }
interface Counted { int name(); }
interface Loud { default void speak() {} }
interface Quiet { default void speak() {} }
final class Last {}

class Wrong extends Named {} // expect error
class Backward implements Last {} // expect error
class Further extends Last {} // expect error
class Lazy implements Named {} // expect error
class Torn implements Loud, Quiet {} // expect error
abstract class Split implements Named, Counted {} // expect error
class Failure<T> extends Exception {} // expect error

class Base {
    public void open() {}
    final void fixed() {}
    static void shared() {}
    int count() { return 0; }
    void safe() {}
}

class Derived extends Base {
    void open() {} // expect error
    void fixed() {} // expect error
    void shared() {} // expect error
    long count() { return 0; } // expect error
    void safe() throws Exception {} // expect error
    @Override public boolean equals(Derived other) { return true; } // expect error
    @Override public String tostring() { return ""; } // expect error
}

abstract class Members {
    int size;
    int size; // expect error
    public private int both; // expect error
    abstract int field; // expect error
    void bodiless(); // expect error
    abstract void bodied() {} // expect error
    void twice() {}
    int twice() { return 0; } // expect error
    @Overide void annotated() {} // expect error
}

@FunctionalInterface interface Two { void a(); void b(); } // expect error

sealed interface Coin permits Heads, Edge {}
record Heads() implements Coin {}
class Edge implements Coin {} // expect error
record Tails() implements Coin {} // expect error

record Point(int x, int y) {
    int x() { return x; } // expect error
    Point(int x) { } // expect error
}

enum Level {
    LOW;
    static int made;
    Level() { made++; } // expect error
    static Level[] values() { return null; } // expect error
}
