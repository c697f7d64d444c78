import java.util.*;

class Patterns {
    void names(Object value, boolean flag) {
        boolean either = value instanceof String a || value instanceof Integer a; // expect error
        boolean neither = !(value instanceof String b) && !(value instanceof Integer b); // expect error
        boolean chosen = flag ? value instanceof String c : value instanceof Integer c; // expect error
    }

    void types(Object value, Collection<?> unknown, List<? super Integer> wide, List<? extends Integer> narrow) {
        boolean unsafe = unknown instanceof List<String>; // expect error
        boolean mixed = value == 1; // expect error
        Object strings = (List<String>) wide; // expect error
        Object numbers = (List<Number>) narrow; // expect error
    }
}
