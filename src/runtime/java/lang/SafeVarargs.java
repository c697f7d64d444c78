package java.lang;

/** Promises that a method does nothing unsafe with its generic variable arguments. */
public @interface SafeVarargs {}
