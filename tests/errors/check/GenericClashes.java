import java.util.*;
import java.util.function.*;

class GenericClashes {
    interface Counter { int next(); }
    interface Stepper { void next(); }
    interface Words extends Iterable<String> {}
    static class Printer<T> { void print(T value) {} void print(String text) {} }
    static class Box<T> { Box(T content) {} }

    static class TextPrinter extends Printer<String> {} // expect error
    static class NumberPrinter extends Printer<Integer> {}
    static class OwnPrinter extends Printer<String> { void print(String text) {} }

    <T extends Counter & Stepper> void results(T both) {} // expect error
    <T extends Words & List<Integer>> void arguments(T both) {} // expect error
    <T extends Words & List<String> & Comparable<T>> void agreeing(T all) {}

    <T extends String> void parameter(T text, List<? extends String> texts) {
        switch (text) { default: } // expect error
        switch (texts.get(0)) { default: }
    }

    <T> void casts(List<List<Integer>> rows, List<? extends Long> longs, List<T> some, List<? super Integer> sink) {
        Object widened = (ArrayList<List<?>>) rows; // expect error
        Object opened = (List<List<T>>) rows; // expect error
        Object apart = (List<? super String>) longs; // expect error
        Object unrelated = (List<? extends Supplier<String>>) rows; // expect error
        Object fine = (ArrayList<? extends List<?>>) rows;
        Object unchecked = (List<List<String>>) some;
        Object above = (List<? extends Number>) sink;
    }

    static class Numbers<N extends Number> {}
    Numbers<? super Object> tooHigh; // expect error
    Numbers<? super Integer> withinBound;

    void diamonds(List<?> unknown) {
        var captured = new Box<>(unknown) {}; // expect error
        var mixed = new Box<>(unknown.isEmpty() ? 1 : "") {}; // expect error
        Box<List<?>> stated = new Box<>(unknown) {};
    }
}
