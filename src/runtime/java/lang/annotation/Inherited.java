package java.lang.annotation;

/** Makes a class's annotation hold for its subclasses too. */
@Target(ElementType.ANNOTATION_TYPE)
public @interface Inherited {}
