import java.lang.annotation.*;

public class Annotated {
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target({ElementType.TYPE, ElementType.METHOD})
    @interface Author {
        String name();
        int year() default 2000 + 20;
        Class<?>[] helpers() default String.class;
    }

    @Author(name = "me")
    record Note(@Author(name = "accessor") String text) implements java.io.Serializable {
        @java.io.Serial
        private static final long serialVersionUID = 1L;
    }

    public static void main(String[] args) {
        System.out.println(new Note("kept") + " " + Note[].class.getCanonicalName());
        System.out.println(new Object() {}.getClass().getCanonicalName());
    }
}
// expect: Note[text=kept] Annotated.Note[]
// expect: null
