package java.lang;

/** Marks the classes whose instances {@code Object.clone} may copy. */
public interface Cloneable {}
