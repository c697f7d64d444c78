import java.util.function.Function;

@SuppressWarnings({"rawtypes", "unchecked"})
class Bridges {
    record Weight(int grams) implements Comparable<Weight> {
        public int compareTo(Weight other) {
            return grams - other.grams;
        }
    }

    static class Holder<T> {
        T value;

        public T get() {
            return value;
        }
    }

    interface Text {
        String get();
    }

    static class TextHolder extends Holder<String> implements Text {}

    static void expectCastFailure(Runnable action) {
        try {
            action.run();
        } catch (ClassCastException e) {
            System.out.println("cast failed");
        }
    }

    public static void main(String[] args) {
        Comparable raw = new Weight(5);
        System.out.println(raw.compareTo(new Weight(3)));
        expectCastFailure(() -> raw.compareTo("text"));

        TextHolder holder = new TextHolder();
        ((Holder) holder).value = 1;
        expectCastFailure(() -> ((Text) holder).get());

        Function length = (Function<String, Integer>) text -> text.length();
        expectCastFailure(() -> length.apply(1));
    }
}

// expect: 2
// expect: cast failed
// expect: cast failed
// expect: cast failed
