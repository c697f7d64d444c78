package java.util;

/** Marks an interface whose methods receive events. */
public interface EventListener {}
