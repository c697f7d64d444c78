package java.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks an interface that is meant to have exactly one abstract method. */
@Target(ElementType.TYPE)
public @interface FunctionalInterface {}
