class Constructors {
    static int say(String text) {
        System.out.println(text);
        return 1;
    }

    static class Base {
        int first = say("base field");

        Base() {
            say("base constructor");
            show();
        }

        void show() {}
    }

    static class Middle extends Base {}

    static class Derived extends Middle {
        final int constant = 5;
        int variable = 5;

        {
            int local = say("block");
            variable += local;
        }

        Derived() {
            this(say("argument"));
            say("delegating constructor");
        }

        Derived(int unused) {
            show();
        }

        void show() {
            say(constant + " " + variable);
        }
    }

    public static void main(String[] args) {
        new Derived();
        Derived missing = null;
        try {
            say("" + missing.constant);
        } catch (NullPointerException e) {
            say("a constant field still needs its object");
        }
    }
}

// expect: argument
// expect: base field
// expect: base constructor
// expect: 5 0
// expect: block
// expect: 5 6
// expect: delegating constructor
// expect: a constant field still needs its object
