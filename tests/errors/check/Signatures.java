import java.io.IOException;
import java.util.*;

class Signatures {
    static class Numbers { <T extends Number> void take(List<T> list) {} }
    static class Anything extends Numbers {
        <T> void take(List<T> list) {} // expect error
    }

    interface Sink<T> { void put(T value); }
    interface Drain<T> { void put(T value); }
    abstract static class Both implements Sink<String>, Drain<Integer> {} // expect error

    interface Named {
        default String toString() { return "named"; } // expect error
    }

    interface Base { default void greet() {} }
    interface Derived extends Base { default void greet() {} }
    static class Skipper implements Base, Derived {
        public void greet() { Base.super.greet(); } // expect error
    }

    interface Wide { Object get(); }
    interface Narrow { String get(); }
    interface Joined extends Wide, Narrow {}
    Joined number = () -> 1; // expect error

    Object extended = new ArrayList<>() {
        void extra() {} // expect error
    };

    record Names(List<String> names) {
        Names(List<Integer> names) { this.names = null; } // expect error
        native void outside(); // expect error
    }

    sealed interface Shape permits Dot, Dot {} // expect error
    record Dot() implements Shape {}
}
