package java.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Promises that a method does nothing unsafe with its generic variable arguments. */
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface SafeVarargs {}
