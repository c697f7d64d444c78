package java.lang.annotation;

/** Says how long an annotation is kept. */
@Target(ElementType.ANNOTATION_TYPE)
public @interface Retention {
    RetentionPolicy value();
}
