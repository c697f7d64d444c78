class MemberClasses<T> {
    interface Left { class Part {} }
    interface Right { class Part {} }
    static class Whole implements Left, Right {
        Part part; // expect error
    }

    class Node { T value; }
    static void print(Node node) {} // expect error

    enum Turn {
        FIRST(Turn.SECOND), // expect error
        SECOND(FIRST);

        Turn(Turn next) {}
    }
}
