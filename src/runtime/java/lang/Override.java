package java.lang;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Asks the compiler to check that a method overrides another. */
@Target(ElementType.METHOD)
public @interface Override {}
