import java.util.*;
import java.util.function.*;

class Generics<T> {
    static T shared; // expect error
    static class Numbers<N extends Number> {}

    static <C extends Comparable<C>> C larger(C a, C b) { return a; }

    void types(List<? extends Number> some, List<Integer> integers) {
        List<int> primitives; // expect error
        Map<String> half; // expect error
        String<T> plain; // expect error
        Numbers<String> outside; // expect error
        List<Number> invariant = integers; // expect error
        List<String> inferred = new ArrayList<>(integers); // expect error
        List<String> cast = (List<String>) integers; // expect error
        some.add(1); // expect error
        larger(new Object(), new Object()); // expect error
        T made = new T(); // expect error
        T[] array = new T[1]; // expect error
        Object literal = T.class; // expect error
        Object wild = new ArrayList<?>(); // expect error
        String first = integers.stream().map(n -> n + 1).findFirst().get(); // expect error
    }

    void functions() {
        Object notFunctional = () -> {}; // expect error
        var untyped = (Runnable) () -> 1; // expect error
        Function<String, Integer> arity = (a, b) -> 1; // expect error
        Function<String, Integer> written = (Integer a) -> 1; // expect error
        Function<String, Integer> result = a -> a; // expect error
        Function<String, Integer> missing = String::size; // expect error
        Supplier<Integer> unbound = String::length; // expect error
        Function<Integer, String> ambiguous = Integer::toString; // expect error
        (x -> x).toString(); // expect error
    }

    void erased(List<String> a) {}
    void erased(List<Integer> a) {} // expect error
}
