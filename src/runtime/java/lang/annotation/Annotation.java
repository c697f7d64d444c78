package java.lang.annotation;

/** What every annotation interface extends. A program never meets an instance, since there is no reflection. */
public interface Annotation {
    Class<? extends Annotation> annotationType();
}
