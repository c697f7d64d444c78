import java.util.*;

class MalformedTypes {
    interface Reader { void read(); }
    interface Writer { void write(); }

    static class Outer<T> {
        class Inner<U> {}
        static class Nested {}
        private int secret;
    }

    Outer<String>.Inner half; // expect error
    Outer.Inner<String> otherHalf; // expect error
    Outer<String>.Nested needless; // expect error

    <T, U extends T & Reader> void afterVariable() {} // expect error
    <T extends Reader & Reader> void repeated() {} // expect error
    <T extends Outer<String>> int throughBound(T outer) { return outer.secret; } // expect error

    List<String> same(List<String> list) { return list; }

    void expressions(List raw) {
        Object both = (Reader & Writer) () -> {}; // expect error
        Object withClass = (Reader & String) null; // expect error
        String first = same(raw).get(0); // expect error
    }
}
