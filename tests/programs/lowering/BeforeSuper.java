// java 25
import module java.base;

public class BeforeSuper {
    static class Base {
        Base(int size) { IO.println("base " + size + " sees " + describe()); }
        String describe() { return "nothing"; }
    }

    String place = "outer";

    class Named extends Base {
        final String name;
        int late = 7;

        Named(String name) {
            if (name.isEmpty()) throw new IllegalArgumentException("empty");
            this.name = name + " in " + place;
            IntSupplier size = () -> name.length() + place.length();
            var local = new Object() { int twice() { return 2 * size.getAsInt(); } };
            super(local.twice());
            IO.println(describe() + " " + size.getAsInt());
        }

        Named(int number) {
            var _ = IO.class;
            String text = "#".repeat(number);
            this(text);
        }

        @Override String describe() { return name + " " + late; }
    }

    void main() {
        new Named(2);
        try {
            new Named(0);
        } catch (IllegalArgumentException _) {
            IO.println("refused before the superclass ran");
        }
    }
}
// expect: base 14 sees ## in outer 0
// expect: ## in outer 7 7
// expect: refused before the superclass ran
