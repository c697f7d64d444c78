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

    <T> void sideways(Set<String> names, Set<? super Runnable> tasks, java.util.stream.Stream<T> some) {
        Object other = (List<Integer>) names; // expect error
        boolean isList = names instanceof List<String>;
        Object lenient = (List<? extends Long>) tasks;
        Object fluent = (java.util.stream.Stream<String>) some;
    }

    static class Rows<E> implements Supplier<List<E>> { public List<E> get() { return null; } }
    <T> Object narrowed(Supplier<List<T>> source) { return (Rows<String>) source; }
    static class Adder<T> { void add(T one) {} void add(List<T> many) {} }
    static class ListAdder extends Adder<List<String>> {}

    static class Numbers<N extends Number> {}
    Numbers<? super Object> tooHigh; // expect error
    Numbers<? super Integer> withinBound;

    void diamonds(List<?> unknown) {
        var captured = new Box<>(unknown) {}; // expect error
        var first = new Box<>(Arrays.asList(unknown.get(0))) {};
        var mixed = new Box<>(unknown.isEmpty() ? 1 : "") {}; // expect error
        Box<List<?>> stated = new Box<>(unknown) {};
    }
}
