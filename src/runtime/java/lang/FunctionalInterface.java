package java.lang;

/** Marks an interface that is meant to have exactly one abstract method. */
public @interface FunctionalInterface {}
