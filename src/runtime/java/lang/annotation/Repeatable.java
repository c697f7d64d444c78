package java.lang.annotation;

/** Lets an annotation stand more than once in one place. */
@Target(ElementType.ANNOTATION_TYPE)
public @interface Repeatable {
    Class<? extends Annotation> value();
}
