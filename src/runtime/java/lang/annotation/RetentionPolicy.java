package java.lang.annotation;

/** How long Java keeps an annotation. Here none outlives the checker. */
public enum RetentionPolicy {
    SOURCE, CLASS, RUNTIME
}
