class ClassInitialization {
    static int say(String text) {
        System.out.println(text);
        return 1;
    }

    static {
        say("entry class");
    }

    interface Plain {
        int PLAIN = say("Plain");
    }

    interface Root {
        int ROOT = say("Root");

        default void root() {}
    }

    interface Leaf extends Root, Plain {
        int LEAF = say("Leaf");

        default void leaf() {}
    }

    interface Action {
        int ACTION = say("Action");

        void run();

        default void twice() {}
    }

    static class Base {
        static int inherited = say("Base");
    }

    static class Derived extends Base implements Leaf {
        static final int CONSTANT = 6 * 7;

        static {
            say("Derived");
        }

        Derived(int argument) {}
    }

    static class Callee {
        static int early = peek(), late = 2;

        static int peek() {
            return say("Callee sees " + late);
        }

        static void call(int argument) {}
    }

    static class Broken {
        static int value = 1 / (say("Broken") - 1);
    }

    public static void main(String[] args) {
        say("" + Derived.CONSTANT + new Derived[1].length + (args instanceof Object));
        say("" + Derived.inherited);
        new Derived(say("constructor's argument"));
        Callee.call(say("method's argument"));
        say("" + Derived.PLAIN);
        Action action = () -> {};
        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                Broken.value++;
            } catch (LinkageError e) {
                say(e.getClass().getName());
            }
        }
        System[] none = new System[2];
        say(none[say("receiver of a static call")].getProperty("no such key", "fallback"));
    }
}

// expect: entry class
// expect: 421true
// expect: Base
// expect: 1
// expect: Root
// expect: Leaf
// expect: Derived
// expect: constructor's argument
// expect: method's argument
// expect: Callee sees 0
// expect: Plain
// expect: 1
// expect: Action
// expect: Broken
// expect: java.lang.ExceptionInInitializerError
// expect: java.lang.NoClassDefFoundError
// expect: receiver of a static call
// expect: fallback
