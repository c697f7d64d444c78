// Type tests and dispatch, for subtypes that lie together and apart.
public class TypeTests {
    interface Odd { default int twice() { return 2 * number(); } int number(); }
    interface Unused {}
    static class A { public int number() { return 0; } }
    static class B extends A implements Odd { public int number() { return 1; } }
    static class C extends A { public int number() { return 2; } }
    static class D extends C implements Odd { public int number() { return 3; } }
    static class E { }
    static class F implements Odd { public int number() { return 5; } public int twice() { return -1; } }

    public static void main(String[] args) {
        Object[] values = {null, new A(), new B(), new C(), new D(), new E(), new F(), new B[0], new int[0], new int[0][]};
        for (Object value : values) {
            boolean[] tests = {
                value instanceof A, value instanceof C, value instanceof D, value instanceof Odd, value instanceof Unused,
                value instanceof Odd[], value instanceof Object[], value instanceof Cloneable,
            };
            String line = "";
            for (boolean test : tests) line += test ? 'x' : '.';
            if (value instanceof Odd) line += " " + ((Odd) value).twice();
            if (value instanceof A) line += " " + ((A) value).number();
            System.out.println(line);
        }
        System.out.println((C) values[0] == null && (Unused) values[0] == null);
    }
}

// expect: ........
// expect: x....... 0
// expect: x..x.... 2 1
// expect: xx...... 2
// expect: xxxx.... 6 3
// expect: ........
// expect: ...x.... -1
// expect: .....xxx
// expect: .......x
// expect: ......xx
// expect: true
