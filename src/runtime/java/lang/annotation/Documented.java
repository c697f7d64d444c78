package java.lang.annotation;

/** Asks for an annotation to be shown in documentation. */
@Target(ElementType.ANNOTATION_TYPE)
public @interface Documented {}
