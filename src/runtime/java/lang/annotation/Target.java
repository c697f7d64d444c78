package java.lang.annotation;

/** Says where an annotation can stand. */
@Target(ElementType.ANNOTATION_TYPE)
public @interface Target {
    ElementType[] value();
}
