import java.lang.annotation.*;

class Annotations {
    static int variable;

    @Target(ElementType.METHOD)
    @interface Test {
        int limit();
        String[] tags() default {};
    }

    @interface Faulty {
        int text() default "ten"; // expect error
        Object anything(); // expect error
        int computed(int from); // expect error
    }

    @Test(limit = 1, tags = "quick") void fine() {}
    @Test void missing() {} // expect error
    @Test(limit = 1, limt = 2) void unknown() {} // expect error
    @Test(limit = variable) void notConstant() {} // expect error
    @Test(limit = 1) int misplaced; // expect error
    @SuppressWarnings(1) void wrongType() {} // expect error
    @Deprecated @Deprecated void twice() {} // expect error
    @SafeVarargs <T> void overridable(T... values) {} // expect error
}
