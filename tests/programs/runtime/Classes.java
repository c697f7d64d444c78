// What a Class object can tell.
public class Classes {
    interface Named {}
    interface Titled extends Named {}
    static class Über implements Titled, Cloneable {
        int value = 4;
        Über copy() throws CloneNotSupportedException { return (Über) clone(); }
    }
    static class Sub extends Über {}
    enum Suit { HEARTS, SPADES }

    public static void main(String[] args) throws Exception {
        System.out.println(new Sub().getClass().getSuperclass().getSimpleName().length());
        System.out.println(int[][].class.getName() + " " + Sub[].class.getName() + " " + Sub[].class.getTypeName());
        System.out.println(Named.class + " " + int.class + " " + long[].class.getComponentType().isPrimitive());
        System.out.println(Named.class.isInstance(new Sub()) + " " + Sub.class.isInstance(new Über()));
        System.out.println(Object[].class.isAssignableFrom(Named[].class) + " " + Object[].class.isInstance(new int[0]));
        System.out.println(Cloneable.class.isInstance(new int[0]) + " " + Object[].class.isInstance(new int[0][]));
        System.out.println(Suit.class.getEnumConstants()[1] + " " + Sub.class.getEnumConstants());
        System.out.println(new Sub().copy().getClass() == Sub.class && new Sub().copy().value == 4);
    }
}

// expect: 4
// expect: [[I [LClasses$Sub; Classes$Sub[]
// expect: interface Classes$Named int true
// expect: true false
// expect: true false
// expect: true true
// expect: SPADES null
// expect: true
