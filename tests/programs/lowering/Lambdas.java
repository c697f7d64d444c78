import java.util.*;
import java.util.function.*;

class Lambdas {
    static class Base {
        String name() {
            return "base";
        }
    }

    static class Derived extends Base {
        int count;
        final IntSupplier next = () -> ++count;

        Derived() {}

        Derived(int count) {
            this.count = count;
        }

        String name() {
            Supplier<String> inherited = super::name;
            Supplier<Supplier<String>> nested = () -> () -> super.name() + count;
            return inherited.get() + nested.get().get();
        }
    }

    static Runnable constant() {
        return () -> {};
    }

    public static void main(String[] args) {
        List<LongSupplier> suppliers = new ArrayList<>();
        for (long each : new long[] {1, 2}) suppliers.add(() -> each * 10);
        System.out.println(suppliers.get(0).getAsLong() + " " + suppliers.get(1).getAsLong());
        Function<Integer, Function<Double, Double>> curried = a -> b -> a * b;
        System.out.println(curried.apply(3).andThen(Math::sqrt).apply(3.0));

        IntFunction<Derived> make = Derived::new;
        Derived derived = make.apply(4);
        Supplier<String> bound = derived::name;
        derived.next.getAsInt();
        derived = null;
        Function<Base, String> unbound = Base::name;
        IntFunction<int[][]> rows = int[][]::new;
        System.out.println(bound.get() + " " + unbound.apply(new Derived()) + " " + rows.apply(3).length);
        try {
            bound = derived::name;
        } catch (NullPointerException e) {
            System.out.println("checked when made");
        }

        class Local {
            int size = suppliers.size();
        }
        Supplier<Local> local = Local::new;
        Comparator<String> order = (a, b) -> a.length() - b.length();
        System.out.println(local.get().size + " " + (constant() == constant()) + " " + order.equals(order));
        System.out.println(order.reversed().compare("a", "bcd"));
    }
}

// expect: 10 20
// expect: 3.0
// expect: basebase5 basebase0 3
// expect: checked when made
// expect: 2 true true
// expect: 2
